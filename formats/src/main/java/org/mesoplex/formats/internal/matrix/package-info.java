/** Adjacency and incidence matrices, and the text files that hold them. */
@NullMarked
package org.mesoplex.formats.internal.matrix;

import org.jspecify.annotations.NullMarked;
