package org.mesoplex.detection.infomap;

/**
 * The terms of an entropy. The search spends most of its time here, so this takes logarithms from a
 * table: as repeatable as {@link StrictMath}, several times as fast, and good to 1e-15.
 */
final class Bits {
  private static final int MANTISSA_BITS = 52;
  private static final int TABLE_BITS = 10;
  private static final int TABLE_SIZE = 1 << TABLE_BITS;
  private static final long MANTISSA = (1L << MANTISSA_BITS) - 1;
  private static final long ONE = Double.doubleToRawLongBits(1);
  private static final double PER_NAT = 1 / StrictMath.log(2);
  private static final double[] INVERSE = new double[TABLE_SIZE];
  private static final double[] LOGARITHM = new double[TABLE_SIZE];

  static {
    for (int i = 0; i < TABLE_SIZE; i++) {
      INVERSE[i] = 1 / (1 + (i + 0.5) / TABLE_SIZE);
      LOGARITHM[i] = -StrictMath.log(INVERSE[i]) * PER_NAT;
    }
  }

  private Bits() {}

  /** Returns p log2 p, or 0 where rounding has left p at or below 0. */
  static double plogp(double p) {
    if (p < Double.MIN_NORMAL) {
      return 0;
    }
    long bits = Double.doubleToRawLongBits(p);
    int cell = (int) (bits >>> (MANTISSA_BITS - TABLE_BITS)) & (TABLE_SIZE - 1);
    double r = Double.longBitsToDouble((bits & MANTISSA) | ONE) * INVERSE[cell] - 1;
    double series = r + r * r * (-0.5 + r * (1.0 / 3 - 0.25 * r));
    int exponent = (int) (bits >>> MANTISSA_BITS) - Double.MAX_EXPONENT;
    return p * (exponent + LOGARITHM[cell] + series * PER_NAT);
  }
}
