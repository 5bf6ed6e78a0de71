/**
 * The built-in dependency structures. Each is an immutable record that also works with {@code new}.
 */
@NullMarked
package org.mesoplex.dependencies;

import org.jspecify.annotations.NullMarked;
