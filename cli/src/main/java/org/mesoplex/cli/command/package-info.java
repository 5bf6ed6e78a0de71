/** The commands, a class each. */
@NullMarked
package org.mesoplex.cli.command;

import org.jspecify.annotations.NullMarked;
