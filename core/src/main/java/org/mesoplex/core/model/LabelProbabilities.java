package org.mesoplex.core.model;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.random.AliasTable;

/**
 * A null distribution that is the same for all nodes, and states its probabilities. Draws take
 * O(1), by the alias method. Immutable.
 */
public final class LabelProbabilities implements LabelDistribution {
  private final int[] labels;
  private final double[] probabilities;
  private final AliasTable table;

  /** Gives {@code labels[k]} a probability in proportion to {@code weights[k]}. */
  public LabelProbabilities(int[] labels, double[] weights) {
    if (labels.length != weights.length) {
      throw new IllegalArgumentException(
          labels.length + " labels need as many weights, got " + weights.length);
    }
    this.labels = labels.clone();
    table = new AliasTable(weights);
    double total = 0;
    for (double weight : weights) {
      total += weight;
    }
    probabilities = new double[weights.length];
    for (int k = 0; k < weights.length; k++) {
      probabilities[k] = weights[k] / total;
    }
  }

  /** Returns the number of entries. Those of one label add up. */
  public int size() {
    return labels.length;
  }

  public int label(int entry) {
    return labels[entry];
  }

  public double probability(int entry) {
    return probabilities[entry];
  }

  @Override
  public int draw(int node, long bits) {
    return labels[table.pick(bits)];
  }

  @Override
  public Optional<LabelProbabilities> probabilities() {
    return Optional.of(this);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LabelProbabilities that
        && Arrays.equals(labels, that.labels)
        && Arrays.equals(probabilities, that.probabilities);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(labels) + Arrays.hashCode(probabilities);
  }
}
