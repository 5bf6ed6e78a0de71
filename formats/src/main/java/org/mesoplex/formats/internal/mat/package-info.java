/** Files of arrays: MATLAB's and NumPy's. */
@NullMarked
package org.mesoplex.formats.internal.mat;

import org.jspecify.annotations.NullMarked;
