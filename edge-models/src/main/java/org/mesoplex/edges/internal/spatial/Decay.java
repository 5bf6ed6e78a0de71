package org.mesoplex.edges.internal.spatial;

import java.util.stream.IntStream;
import org.mesoplex.core.random.RandomStream;

/** A kernel f with its settings, as the cost -log2 f(d), which cannot underflow. */
public final class Decay {
  /** Lower bounds are multiples of one over this, so that a table turns them into weights. */
  private static final int STEPS = 8;

  private static final double LN_2 = StrictMath.log(2);
  private static final double[] HALVINGS =
      IntStream.range(0, 900 * STEPS)
          .mapToDouble(k -> StrictMath.pow(2, -(double) k / STEPS))
          .toArray();

  private final boolean gravity;
  private final double perRange;
  private final double exponent;

  private Decay(boolean gravity, double perRange, double exponent) {
    this.gravity = gravity;
    this.perRange = perRange;
    this.exponent = exponent;
  }

  public static Decay exponential(double range) {
    return new Decay(false, 1 / (range * LN_2), 1);
  }

  public static Decay gravity(double range, double exponent) {
    return new Decay(true, 1 / range, exponent);
  }

  /** Returns true with probability f(distance) / 2^-bound. */
  boolean accepts(double distance, double bound, RandomStream random) {
    double allowed = random.exponential() / LN_2;
    if (roughCost(distance) - bound > allowed) {
      return false;
    }
    return !gravity || exponent * StrictMath.log1p(distance * perRange) / LN_2 - bound <= allowed;
  }

  /** Returns the cost, or for gravity up to 0.03 times the exponent less. Takes no logarithm. */
  double roughCost(double distance) {
    if (!gravity) {
      return distance * perRange;
    }
    long bits = Double.doubleToRawLongBits(1 + distance * perRange);
    double t = (double) (bits & ((1L << 52) - 1)) * 0x1.0p-52;
    // log2(1 + t) is at least t + 0.27 t (1 - t) on [0, 1].
    return exponent * ((double) ((bits >> 52) - 1023) + t + 0.27 * t * (1 - t));
  }

  /** Returns a bound that no cost at this distance or beyond falls below. */
  double bound(double distance) {
    return Math.floor(roughCost(distance) * STEPS) / STEPS;
  }

  /** Returns 2^-cost for a difference of bounds, or 0 below 2^-900. */
  static double weight(double cost) {
    return cost * STEPS < HALVINGS.length ? HALVINGS[(int) (cost * STEPS)] : 0;
  }
}
