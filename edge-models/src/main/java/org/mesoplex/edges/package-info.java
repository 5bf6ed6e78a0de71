/**
 * The built-in edge models and degree distributions. Each is an immutable record that also works
 * with {@code new}.
 */
@NullMarked
package org.mesoplex.edges;

import org.jspecify.annotations.NullMarked;
