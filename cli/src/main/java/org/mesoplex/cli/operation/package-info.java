/** The steps of an operation that the command and the Python package share. */
@NullMarked
package org.mesoplex.cli.operation;

import org.jspecify.annotations.NullMarked;
