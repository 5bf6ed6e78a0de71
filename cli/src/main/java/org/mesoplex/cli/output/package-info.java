/** What commands print: the terminal, progress, tables, summaries and advice. */
@NullMarked
package org.mesoplex.cli.output;

import org.jspecify.annotations.NullMarked;
