/**
 * How probable the edges are, given the labels. A {@link
 * org.mesoplex.detection.internal.infer.likelihood.Law} is a product of factors: one {@link
 * org.mesoplex.detection.internal.infer.likelihood.Structure} for which pairs are linked, and one
 * for their weights. {@link org.mesoplex.detection.internal.infer.likelihood.Recurrence} acts on
 * both, by giving a pair's further edges less credit.
 */
@NullMarked
package org.mesoplex.detection.internal.infer.likelihood;

import org.jspecify.annotations.NullMarked;
