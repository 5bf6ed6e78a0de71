/** Tables with a header: Mesoplex's own CSV files, and those of spreadsheets and other tools. */
@NullMarked
package org.mesoplex.formats.internal.table;

import org.jspecify.annotations.NullMarked;
