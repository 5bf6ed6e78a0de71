package org.mesoplex.edges;

import static java.util.Objects.requireNonNull;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.edges.internal.wrap.ListedWeights;

/**
 * A distribution of edge weights, given by its mean or by a table. A negative mean mirrors a family
 * of positive weights. Immutable. A draw takes O(1).
 */
public record WeightLaw(
    @Param(
            description = "The family; poisson is 1 plus a Poisson count.",
            defaultValue = "exponential")
        Family type,
    @Param(
            description = "The mean weight, for all but from-file. Below 0, it mirrors the family.",
            min = -1e12,
            max = 1e12)
        @Nullable PerLayer mean,
    @Param(
            description = "The standard deviation, for gamma, log-normal and normal.",
            min = 1e-12,
            max = 1e12)
        @Nullable PerLayer sd,
    @Param(
            description =
                "For from-file, the weights to draw from: a column weight, and perhaps count and"
                    + " one per aspect.")
        @Nullable Table file) {
  private static final double LEAST_MEAN = 1e-12;

  /** The shapes that weights can have. */
  public enum Family {
    CONSTANT,
    EXPONENTIAL,
    POISSON,
    GAMMA,
    LOG_NORMAL,
    NORMAL,
    FROM_FILE
  }

  public WeightLaw {
    if (type == Family.FROM_FILE ? file == null || mean != null || sd != null : file != null) {
      throw new InputException(
          "'type: from-file' goes with a 'file', which takes the place of 'mean' and 'sd'.");
    }
    if (file == null) {
      requireFit(type, mean, sd != null);
    }
  }

  /** Makes the law of a family with a formula. */
  public WeightLaw(Family type, PerLayer mean, @Nullable PerLayer sd) {
    this(type, mean, sd, null);
  }

  private static void requireFit(Family type, @Nullable PerLayer mean, boolean hasSpread) {
    if (mean == null) {
      throw new InputException("'mean' is missing. Give the mean weight.");
    }
    if (hasSpread != (type == Family.GAMMA || type == Family.LOG_NORMAL || type == Family.NORMAL)) {
      throw new InputException(
          hasSpread
              ? "the mean of this family fixes its spread. Remove 'sd', or use gamma, log-normal or"
                  + " normal."
              : "'sd' is missing. This family needs a standard deviation.");
    }
    double least = mean.values().stream().mapToDouble(Math::abs).min().orElseThrow();
    if (type == Family.POISSON && least < 1) {
      throw new InputException(
          "poisson weights count from 1, so their mean must be at least 1, or at most -1.");
    }
    if (type != Family.NORMAL && least < LEAST_MEAN) {
      throw new InputException(
          "a weight of 0 is no edge. Give another mean, or use 'type: normal' for both signs.");
    }
  }

  /** Returns the exponential distribution with this mean. */
  public static WeightLaw exponential(double mean) {
    return new WeightLaw(Family.EXPONENTIAL, PerLayer.of(mean), null);
  }

  /** Returns the draw for each layer. */
  IntFunction<ToDoubleFunction<RandomStream>> over(Layers layers) {
    if (file != null) {
      return ListedWeights.of(file, layers);
    }
    IntToDoubleFunction means = requireNonNull(mean).over(layers, "mean");
    IntToDoubleFunction spreads = sd == null ? means : sd.over(layers, "sd");
    return layer -> {
      double sign = means.applyAsDouble(layer) < 0 ? -1 : 1;
      ToDoubleFunction<RandomStream> law =
          draw(Math.abs(means.applyAsDouble(layer)), spreads.applyAsDouble(layer));
      return random -> sign * nonZero(law.applyAsDouble(random));
    };
  }

  /** A weight that rounded to 0 would read as no edge. */
  private static double nonZero(double weight) {
    return Math.abs(weight) < Double.MIN_NORMAL ? Double.MIN_NORMAL : weight;
  }

  /** FastMath is plain Java, so like StrictMath it gives the same result everywhere. */
  private ToDoubleFunction<RandomStream> draw(double average, double spread) {
    double variation = (spread / average) * (spread / average);
    double logVariance = StrictMath.log1p(variation);
    double logSpread = Math.sqrt(logVariance);
    return switch (type) {
      case CONSTANT -> random -> average;
      case EXPONENTIAL -> random -> average * random.exponential();
      case POISSON -> random -> 1.0 + (double) random.poisson(average - 1);
      case GAMMA -> random -> average * variation * FastMath.exp(random.logOfGamma(1 / variation));
      case LOG_NORMAL ->
          random -> average * FastMath.exp(logSpread * random.normal() - logVariance / 2);
      case NORMAL -> random -> average + spread * random.normal();
      case FROM_FILE -> throw new IllegalStateException("A table has no formula.");
    };
  }
}
