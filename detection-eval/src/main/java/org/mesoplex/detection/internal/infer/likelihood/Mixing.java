package org.mesoplex.detection.internal.infer.likelihood;

import java.util.Arrays;
import org.mesoplex.detection.internal.infer.Shrinkage;

/** How μ, the share of edges that ignore communities, follows the counts of each layer. */
@FunctionalInterface
public interface Mixing {
  /** One μ for all. A layer that has not yet caught on would pass for noise with one of its own. */
  Mixing COMMON = Shrinkage::commonRate;

  Mixing BY_LAYER = Shrinkage::rates;

  static Mixing fixed(double mu) {
    return (mixed, edges) -> Arrays.stream(edges).map(count -> mu).toArray();
  }

  /** Returns μ by layer, from the expected number of such edges and the number of all. */
  double[] estimate(double[] mixed, double[] edges);
}
