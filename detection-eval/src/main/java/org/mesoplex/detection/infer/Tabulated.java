package org.mesoplex.detection.infer;

/**
 * The logarithm and the exponential, to about 1e-12, for the sampler's inner loop. They are plain
 * arithmetic on tables, so they give the same bits on every machine, as {@link StrictMath} does at
 * several times the cost.
 */
final class Tabulated {
  private static final int BITS = 9;
  private static final int SIZE = 1 << BITS;
  private static final int MANTISSA = 52;
  private static final int BIAS = 1023;
  private static final double LN_2 = StrictMath.log(2);

  /** Keeps a product of a few exponentials and probabilities above 0. */
  private static final double LEAST_EXPONENT = -150;

  /** Adding this rounds a number to an integer, which then stands in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final double[] LOGS = new double[SIZE];
  private static final double[] INVERSES = new double[SIZE];
  private static final double[] POWERS = new double[SIZE];

  static {
    for (int i = 0; i < SIZE; i++) {
      double centre = 1 + (i + 0.5) / SIZE;
      LOGS[i] = StrictMath.log(centre);
      INVERSES[i] = 1 / centre;
      POWERS[i] = StrictMath.pow(2, (double) i / SIZE);
    }
  }

  private Tabulated() {}

  /** Takes a finite number above 1e-300. */
  static double log(double x) {
    long bits = Double.doubleToRawLongBits(x);
    int exponent = (int) (bits >>> MANTISSA) - BIAS;
    int cell = (int) (bits >>> (MANTISSA - BITS)) & (SIZE - 1);
    double y = Double.longBitsToDouble(bits - ((long) exponent << MANTISSA)) * INVERSES[cell] - 1;
    return exponent * LN_2 + LOGS[cell] + y * (1 + y * (-0.5 + y * (1.0 / 3)));
  }

  /** Takes a number of at most 700, and raises one below -150 to that. */
  static double exp(double x) {
    double bounded = x < LEAST_EXPONENT ? LEAST_EXPONENT : x;
    double shifted = bounded * (SIZE / LN_2) + ROUNDER;
    int steps = (int) Double.doubleToRawLongBits(shifted);
    double y = bounded - (shifted - ROUNDER) * (LN_2 / SIZE);
    double scale = Double.longBitsToDouble((long) ((steps >> BITS) + BIAS) << MANTISSA);
    return scale * POWERS[steps & (SIZE - 1)] * (1 + y * (1 + y * (0.5 + y * (1.0 / 6))));
  }
}
