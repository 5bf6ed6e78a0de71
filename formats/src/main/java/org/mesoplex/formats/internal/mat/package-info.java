/** MATLAB's level-5 files: GenLouvain's cell arrays, and the arrays that MultilayerGM saves. */
@NullMarked
package org.mesoplex.formats.internal.mat;

import org.jspecify.annotations.NullMarked;
