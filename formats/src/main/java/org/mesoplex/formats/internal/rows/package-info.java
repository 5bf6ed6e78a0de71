/** Writes the rows of our own CSV files, straight to bytes. */
@NullMarked
package org.mesoplex.formats.internal.rows;

import org.jspecify.annotations.NullMarked;
