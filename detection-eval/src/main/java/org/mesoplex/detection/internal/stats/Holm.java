package org.mesoplex.detection.internal.stats;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's correction of p-values, which holds however the tests depend on one another. */
public final class Holm {
  private Holm() {}

  /** Returns the corrected values in the same order. NaN stands for no test, and stays. */
  public static double[] adjusted(double[] p) {
    List<Integer> rising =
        IntStream.range(0, p.length)
            .filter(i -> !Double.isNaN(p[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> p[i]))
            .toList();
    double[] adjusted = p.clone();
    double highest = 0;
    for (int rank = 0; rank < rising.size(); rank++) {
      highest = Math.max(highest, Math.min(1, (rising.size() - rank) * p[rising.get(rank)]));
      adjusted[rising.get(rank)] = highest;
    }
    return adjusted;
  }
}
