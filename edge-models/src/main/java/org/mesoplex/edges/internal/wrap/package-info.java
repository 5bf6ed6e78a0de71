/** Carrying the edges of a wrapped model from layer to layer. */
@NullMarked
package org.mesoplex.edges.internal.wrap;

import org.jspecify.annotations.NullMarked;
