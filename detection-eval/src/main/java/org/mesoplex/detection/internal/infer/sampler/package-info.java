/**
 * The Markov chain over labels. A {@link org.mesoplex.detection.internal.infer.sampler.Sweep}
 * visits every node under fixed parameters, and a {@link
 * org.mesoplex.detection.internal.infer.sampler.Chain} learns those between sweeps.
 */
@NullMarked
package org.mesoplex.detection.internal.infer.sampler;

import org.jspecify.annotations.NullMarked;
