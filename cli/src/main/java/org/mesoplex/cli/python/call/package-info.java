/** A call from Python while it runs: its thread, and what it tells and asks. */
@NullMarked
package org.mesoplex.cli.python.call;

import org.jspecify.annotations.NullMarked;
