package org.mesoplex.core.internal.shared;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rounds finite numbers to the significant digits that a reader needs. Safe for any thread. */
public final class Rounding {
  private static final int DIGITS = 3;

  private Rounding() {}

  /** Rounds to three significant digits, halves away from zero. */
  public static BigDecimal of(double value) {
    return of(value, DIGITS);
  }

  /** Returns three significant digits, without an exponent or trailing zeros. */
  public static String text(double value) {
    return text(value, DIGITS);
  }

  public static String text(double value, int digits) {
    return of(value, digits).stripTrailingZeros().toPlainString();
  }

  private static BigDecimal of(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits));
  }
}
