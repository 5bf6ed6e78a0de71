/** Files that hold other files or tables: archives, workbooks and Parquet. */
@NullMarked
package org.mesoplex.formats.internal.packed;

import org.jspecify.annotations.NullMarked;
