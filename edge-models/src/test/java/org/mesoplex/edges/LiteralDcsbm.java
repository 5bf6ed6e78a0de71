package org.mesoplex.edges;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.mesoplex.core.network.EdgeList;

/** The benchmark's edge model as it is stated: block by block, and one edge at a time. */
final class LiteralDcsbm {
  private final double[] degrees;
  private final double mu;
  private final boolean redraws;
  private final int[][] members;
  private final double[] kappa;
  private final Well19937c random = new Well19937c(1);

  /** With {@code redraws} false it drops loops and repeats, which is a wrong sampler. */
  LiteralDcsbm(int[] labels, double[] degrees, double mu, boolean redraws) {
    this.degrees = degrees;
    this.mu = mu;
    this.redraws = redraws;
    members =
        IntStream.of(labels)
            .distinct()
            .mapToObj(r -> IntStream.range(0, labels.length).filter(i -> labels[i] == r).toArray())
            .toArray(int[][]::new);
    kappa =
        Arrays.stream(members)
            .mapToDouble(m -> IntStream.of(m).mapToDouble(i -> degrees[i]).sum())
            .toArray();
  }

  EdgeList sample() {
    EdgeList.Builder edges = EdgeList.builder(0);
    double total = Arrays.stream(kappa).sum();
    for (int r = 0; r < members.length; r++) {
      for (int s = r; s < members.length; s++) {
        double w = (r == s ? (1 - mu) * kappa[r] : 0) + mu * kappa[r] * kappa[s] / total;
        double mean = r == s ? w / 2 : w;
        long pairs =
            r == s
                ? members[r].length * (members[r].length - 1L) / 2
                : (long) members[r].length * members[s].length;
        if (mean > pairs / 2.0) {
          dense(r, s, w, edges);
        } else if (mean > 0) {
          sparse(
              r,
              s,
              Math.min(pairs, new PoissonDistribution(random, mean, 1e-12, 10_000_000).sample()),
              edges);
        }
      }
    }
    return edges.build();
  }

  private void dense(int r, int s, double w, EdgeList.Builder edges) {
    for (int i : members[r]) {
      for (int j : members[s]) {
        if ((r != s || i < j)
            && random.nextDouble() < w * degrees[i] * degrees[j] / (kappa[r] * kappa[s])) {
          edges.add(Math.min(i, j), Math.max(i, j));
        }
      }
    }
  }

  private void sparse(int r, int s, long count, EdgeList.Builder edges) {
    Set<Integer> taken = new HashSet<>();
    for (long draws = 0; redraws ? taken.size() < count : draws < count; draws++) {
      int i = end(r);
      int j = end(s);
      if (i != j && taken.add(Math.min(i, j) * degrees.length + Math.max(i, j))) {
        edges.add(Math.min(i, j), Math.max(i, j));
      }
    }
  }

  private int end(int community) {
    double left = random.nextDouble() * kappa[community];
    int k = 0;
    for (; k < members[community].length - 1 && left >= degrees[members[community][k]]; k++) {
      left -= degrees[members[community][k]];
    }
    return members[community][k];
  }
}
