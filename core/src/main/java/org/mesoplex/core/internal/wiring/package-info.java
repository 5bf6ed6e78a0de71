/**
 * The bindings that {@code MesoplexModule} cannot make itself, because their classes depend on its
 * package. It finds them as it finds those of any module.
 */
@NullMarked
package org.mesoplex.core.internal.wiring;

import org.jspecify.annotations.NullMarked;
