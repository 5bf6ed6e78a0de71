/** The options that several commands share, and the checks on their values. */
@NullMarked
package org.mesoplex.cli.option;

import org.jspecify.annotations.NullMarked;
