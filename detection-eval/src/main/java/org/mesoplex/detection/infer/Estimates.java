package org.mesoplex.detection.infer;

import java.util.List;

/**
 * The parameters that {@link Inference} learned. Immutable.
 *
 * @param communities how many the partition has in all
 * @param mu the mixing of each layer
 * @param meanMu their mean over edges
 * @param aspects the copying along each aspect
 * @param theta the parameters of a Dirichlet distribution, one for each community of a typical
 *     independent group of layers, from which the layers' null distributions could have been drawn
 * @param rough whether the structure is so faint that μ and p were chosen from three settings
 */
public record Estimates(
    int communities,
    List<Double> mu,
    double meanMu,
    List<AspectCopying> aspects,
    List<Double> theta,
    boolean rough) {
  public Estimates {
    mu = List.copyOf(mu);
    aspects = List.copyOf(aspects);
    theta = List.copyOf(theta);
  }

  /** Returns the probability of copying along any aspect, within a group. */
  public double p() {
    return Math.min(1, aspects.stream().mapToDouble(AspectCopying::p).sum());
  }
}
