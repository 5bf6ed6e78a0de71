/**
 * Bayesian inference under the generative model: the copying process is the prior, and the
 * degree-corrected block model the likelihood. {@link org.mesoplex.detection.infer.Inference} is
 * the entry, and the detectors {@code infer}, {@code auto} and {@code oracle} are built on it.
 *
 * <p>Inside the package a state node is the number {@code node * layers + layer}, so that the
 * copies of a node, which are sampled together, lie side by side.
 */
@NullMarked
package org.mesoplex.detection.infer;

import org.jspecify.annotations.NullMarked;
