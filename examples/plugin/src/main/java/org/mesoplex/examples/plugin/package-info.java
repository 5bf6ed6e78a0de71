/**
 * A drop-in jar with a support, a dependency structure, and two edge models, one with its
 * likelihood.
 */
@NullMarked
package org.mesoplex.examples.plugin;

import org.jspecify.annotations.NullMarked;
