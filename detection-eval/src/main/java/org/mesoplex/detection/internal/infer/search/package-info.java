/**
 * Where chains start, and under which model. {@link
 * org.mesoplex.detection.internal.infer.search.Search} reads as the whole method. Its steps merge,
 * split and rename communities, which a Markov chain may not, so they all come before sampling.
 * {@link org.mesoplex.detection.internal.infer.search.HeldOut} judges every one of them.
 */
@NullMarked
package org.mesoplex.detection.internal.infer.search;

import org.jspecify.annotations.NullMarked;
