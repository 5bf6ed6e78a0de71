/** The {@code mesoplex} command: the only code that prints and exits. It is not API. */
@NullMarked
package org.mesoplex.cli;

import org.jspecify.annotations.NullMarked;
