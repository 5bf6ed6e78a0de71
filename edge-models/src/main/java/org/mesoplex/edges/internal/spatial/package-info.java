/** The sampler of the models in which edges thin out with distance, and its search tree. */
@NullMarked
package org.mesoplex.edges.internal.spatial;

import org.jspecify.annotations.NullMarked;
