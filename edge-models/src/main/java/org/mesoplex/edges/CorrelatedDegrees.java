package org.mesoplex.edges;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.DegreeDistribution;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.ExpectedDegrees;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.edges.internal.pairs.PairList;

/**
 * Deals out each layer's wrapped degrees so that a node's ranks in any two layers have a chosen
 * Spearman correlation ρ. Nodes are ranked by normal scores with correlation 2 sin(π ρ / 6), a
 * Gaussian copula, so a layer keeps exactly the degrees that it had. O(n log n) a layer. Immutable.
 */
@Plugin(
    name = "correlated",
    description =
        "Wraps a distribution, and gives a node's degrees in different layers a rank correlation.")
public record CorrelatedDegrees(
    @Param(description = "The distribution of each layer's degrees.") DegreeDistribution base,
    @Param(
            description =
                "The rank correlation between any two layers. It can be negative only if there are"
                    + " just two.",
            min = -1,
            max = 1)
        double correlation)
    implements DegreeDistribution {

  @Override
  public ExpectedDegrees prepare(EdgeContext context) {
    if (correlation < 0 && context.layers().count() > 2) {
      throw new InputException(
          "a negative correlation sets two layers against each other, and there are "
              + context.layers().count()
              + ". Use two layers, or a correlation of at least 0.");
    }
    ExpectedDegrees wrapped = context.prepareDegrees(base);
    return new ExpectedDegrees() {
      @Override
      public double[] layer(int layer) {
        double[] degrees = wrapped.layer(layer);
        int[] nodes =
            IntStream.range(0, degrees.length).filter(context.labels(layer)::isPresent).toArray();
        double[] ascending = Arrays.stream(nodes).mapToDouble(node -> degrees[node]).toArray();
        DoubleArrays.radixSort(ascending);
        long[] ranked = ranked(nodes, scores(context, layer));
        for (int rank = 0; rank < ranked.length; rank++) {
          degrees[(int) ranked[rank]] = ascending[rank];
        }
        return degrees;
      }

      @Override
      public double mean(int layer) {
        return wrapped.mean(layer);
      }
    };
  }

  private double[] scores(EdgeContext context, int layer) {
    double size = Math.abs(correlation);
    double shared = size == 1 ? 1 : 2 * StrictMath.sin(Math.PI * size / 6);
    double commonWeight = Math.sqrt(shared) * (correlation < 0 && layer == 1 ? -1 : 1);
    double ownWeight = Math.sqrt(1 - shared);
    RandomStream common = context.seed().derive("common").stream();
    RandomStream own = context.random(layer);
    double[] scores = new double[context.nodes()];
    for (int node = 0; node < scores.length; node++) {
      scores[node] = commonWeight * common.normal() + ownWeight * own.normal();
    }
    return scores;
  }

  /** Returns the nodes by score, each in the low half of a long whose high half is its score. */
  private static long[] ranked(int[] nodes, double[] scores) {
    long[] keys =
        Arrays.stream(nodes)
            .mapToLong(node -> PairList.ordered((int) (scores[node] * 0x1.0p27), node))
            .toArray();
    LongArrays.radixSort(keys);
    return keys;
  }
}
