/**
 * How probable the labels are: the copying process of Bazzi et al. {@link
 * org.mesoplex.detection.internal.infer.prior.UpdateRules} and {@link
 * org.mesoplex.detection.internal.infer.prior.Nulls} are what the sampler reads. {@link
 * org.mesoplex.detection.internal.infer.prior.Prior} learns both from the sampler's counts.
 */
@NullMarked
package org.mesoplex.detection.internal.infer.prior;

import org.jspecify.annotations.NullMarked;
