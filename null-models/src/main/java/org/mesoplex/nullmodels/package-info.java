/**
 * The built-in null distributions and supports. Each is an immutable record that also works with
 * {@code new}.
 */
@NullMarked
package org.mesoplex.nullmodels;

import org.jspecify.annotations.NullMarked;
