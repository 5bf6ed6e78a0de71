/** A drop-in jar with a support, a dependency structure and an edge model that are not built in. */
@NullMarked
package org.mesoplex.examples.plugin;

import org.jspecify.annotations.NullMarked;
