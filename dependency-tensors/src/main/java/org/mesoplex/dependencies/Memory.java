package org.mesoplex.dependencies;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/**
 * Layer t copies from layer t - h with a probability for each lag h, along the first ordered
 * aspect. A share that would reach back before the first layer goes to the null distribution. A row
 * takes O(lags). Immutable.
 */
@Plugin(
    name = "memory",
    description =
        "Each layer copies from several earlier ones, by a weight for each lag or a geometric"
            + " decay.")
public record Memory(
    @Param(
            description =
                "The probability of copying from some earlier layer. Without it, the weights are"
                    + " the probabilities.",
            min = 0,
            max = 1)
        @Nullable Double p,
    @Param(
            description = "The weight of lag 1, lag 2 and so on. Give this or decay.",
            defaultValue = "[]",
            min = 0,
            max = 1e100)
        List<Double> weights,
    @Param(description = "Each lag weighs this many times the lag before it.", min = 0, max = 1)
        @Nullable Double decay,
    @Param(
            description =
                "With decay, the longest lag. By default, where the weight falls below 1e-12.",
            min = 1,
            max = Memory.MOST_LAGS)
        @Nullable Integer lags)
    implements DependencyStructure {
  private static final int MOST_LAGS = 100_000;
  private static final double NEGLIGIBLE = 1e-12;

  public Memory {
    weights = List.copyOf(weights);
    double sum = weights.stream().reduce(0.0, Double::sum);
    if (weights.isEmpty() == (decay == null)) {
      throw new InputException("give either 'weights', one for each lag, or 'decay'.");
    }
    if (decay == null && lags != null) {
      throw new InputException("'weights' already says how many lags there are. Remove 'lags'.");
    }
    if (decay != null && p == null) {
      throw new InputException("'p' is missing. With 'decay', give the probability of copying.");
    }
    if (decay != null && lags == null && StrictMath.pow(decay, MOST_LAGS) > NEGLIGIBLE) {
      throw new InputException(
          "a decay of "
              + decay
              + " hardly fades, so the memory has no end. Lower it, or give 'lags'.");
    }
    if (p == null && sum > 1 + 1e-9) {
      throw new InputException(
          "the weights sum to "
              + (float) sum
              + ", so they are no probabilities. Lower them, or give 'p' for them to share.");
    }
    if (p != null && p > 0 && decay == null && sum == 0) {
      throw new InputException("the weights are all 0, so no lag can take 'p'. Raise one.");
    }
  }

  /** Returns the structure with these probabilities for lag 1, lag 2 and so on. */
  public static Memory byLag(double... probabilities) {
    return new Memory(null, Arrays.stream(probabilities).boxed().toList(), null, null);
  }

  /** Returns the structure in which lag h has the probability p (1 - decay) decay^(h - 1). */
  public static Memory geometric(double p, double decay) {
    return new Memory(p, List.of(), decay, null);
  }

  /** Returns the probability of copying from lag 1, lag 2 and so on. */
  public double[] probabilities() {
    double[] shares =
        decay == null
            ? weights.stream().mapToDouble(Double::doubleValue).toArray()
            : DoubleStream.iterate(1, w -> lags != null || w >= NEGLIGIBLE, w -> w * decay)
                .limit(lags == null ? MOST_LAGS : lags)
                .toArray();
    double sum = Arrays.stream(shares).reduce(0, Double::sum);
    return p == null || sum == 0 ? shares : Arrays.stream(shares).map(w -> w / sum * p).toArray();
  }

  @Override
  public DependencyTensor tensor(int nodes, Layers layers) {
    int aspect = layers.requireOrdered();
    double[] byLag = probabilities();
    return new DependencyTensor() {
      @Override
      public void row(int layer, Row row) {
        int reach = Math.min(byLag.length, layers.coordinate(layer, aspect));
        for (int lag = 1; lag <= reach; lag++) {
          row.copy(layer - lag * layers.stride(aspect), byLag[lag - 1]);
        }
      }

      @Override
      public int memory() {
        return byLag.length;
      }
    };
  }
}
