/**
 * The Java side of the Python package: its entry point, and an operation for each of its functions.
 */
@NullMarked
package org.mesoplex.cli.python;

import org.jspecify.annotations.NullMarked;
