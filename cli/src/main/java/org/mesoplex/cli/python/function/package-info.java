/** Python functions as detectors and edge models. */
@NullMarked
package org.mesoplex.cli.python.function;

import org.jspecify.annotations.NullMarked;
