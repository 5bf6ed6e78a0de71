/** De Domenico's multiplex edge lists and the files of muxViz, which share their label tables. */
@NullMarked
package org.mesoplex.formats.internal.muxviz;

import org.jspecify.annotations.NullMarked;
