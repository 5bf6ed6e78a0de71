package org.mesoplex.edges;

import java.util.Collections;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.util.FastMath;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.random.RandomStream;

/** A distribution of positive edge weights, given by its mean. Immutable. A draw takes O(1). */
public record WeightLaw(
    @Param(
            description = "The family; poisson is 1 plus a Poisson count.",
            defaultValue = "exponential")
        Family type,
    @Param(description = "The mean weight.", min = 1e-12, max = 1e12) PerLayer mean,
    @Param(
            description = "The standard deviation, for gamma and log-normal.",
            min = 1e-12,
            max = 1e12)
        @Nullable PerLayer sd) {

  /** The shapes that weights can have. */
  public enum Family {
    CONSTANT,
    EXPONENTIAL,
    POISSON,
    GAMMA,
    LOG_NORMAL
  }

  public WeightLaw {
    if ((sd != null) != (type == Family.GAMMA || type == Family.LOG_NORMAL)) {
      throw new InputException(
          sd == null
              ? "'sd' is missing. This family needs a standard deviation."
              : "the mean of this family fixes its spread. Remove 'sd', or use gamma or"
                  + " log-normal.");
    }
    if (type == Family.POISSON && Collections.min(mean.values()) < 1) {
      throw new InputException("poisson weights count from 1, so their mean must be at least 1.");
    }
  }

  /** Returns the exponential distribution with this mean. */
  public static WeightLaw exponential(double mean) {
    return new WeightLaw(Family.EXPONENTIAL, PerLayer.of(mean), null);
  }

  /** Returns the draw for each layer. */
  IntFunction<ToDoubleFunction<RandomStream>> over(Layers layers) {
    IntToDoubleFunction means = mean.over(layers, "mean");
    IntToDoubleFunction spreads = sd == null ? means : sd.over(layers, "sd");
    return layer -> draw(means.applyAsDouble(layer), spreads.applyAsDouble(layer));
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
    };
  }
}
