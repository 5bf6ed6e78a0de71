/** The files of the multinet library. */
@NullMarked
package org.mesoplex.formats.internal.multinet;

import org.jspecify.annotations.NullMarked;
