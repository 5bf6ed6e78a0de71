/** The bindings that {@code FormatPlugins} cannot make, as their classes depend on its package. */
@NullMarked
package org.mesoplex.formats.internal.wiring;

import org.jspecify.annotations.NullMarked;
