/**
 * Bayesian inference of communities. This package holds what all parts share: the labels, their
 * marginals, and tables by layer and label. Each package below uses only those listed before it.
 *
 * <ol>
 *   <li>{@code likelihood}: how probable the edges are, given the labels;
 *   <li>{@code prior}: how probable the labels are, by the copying process;
 *   <li>{@code sampler}: the Markov chain over labels;
 *   <li>{@code search}: where chains start, and under which model, as held-out edges judge;
 *   <li>{@code report}: labels, confidence, coarser levels and estimates, from the samples.
 * </ol>
 */
@NullMarked
package org.mesoplex.detection.internal.infer;

import org.jspecify.annotations.NullMarked;
