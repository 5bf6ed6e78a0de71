package org.mesoplex.formats.internal.text;

import com.fasterxml.jackson.core.io.NumberInput;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Numbers as text files spell them. */
public final class Numbers {
  private static final int LONGEST = 100;
  private static final int EXACT_DIGITS = 15;
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("-?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?");
  private static final Pattern POINT_GROUPS =
      Pattern.compile("-?[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?");
  private static final Pattern SPACE_GROUPS =
      Pattern.compile("-?\\d{1,3}([ '\u00a0\u202f]\\d{3})+([.,]\\d+)?");
  private static final Pattern ONE_GROUP = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null");

  private Numbers() {}

  public static boolean isNumber(String text) {
    return !Double.isNaN(parse(text));
  }

  /** Tells whether a cell is a whole number from 0, perhaps written like {@code 3.0}. */
  public static boolean isWhole(String text) {
    double value = parse(text);
    return value >= 0 && value == Math.rint(value);
  }

  /** Tells whether a cell is empty, or marks a missing value. */
  public static boolean isMissing(String text) {
    return MISSING.contains(text.toLowerCase(Locale.ROOT));
  }

  /** Returns a finite number, or NaN. A lone comma or point is the decimal mark. */
  public static double parse(String text) {
    if (text.length() > LONGEST) {
      return Double.NaN;
    }
    String plain = text.replace('\u2212', '-');
    if (!PLAIN.matcher(plain.replace(',', '.')).matches()) {
      if (COMMA_GROUPS.matcher(plain).matches()) {
        plain = plain.replace(",", "");
      } else if (POINT_GROUPS.matcher(plain).matches()) {
        plain = plain.replace(".", "");
      } else if (SPACE_GROUPS.matcher(plain).matches()) {
        plain = plain.replaceAll("[^-\\d.,]", "");
      } else {
        return Double.NaN;
      }
    }
    double value = NumberInput.parseDouble(plain.replace(',', '.'), true);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Returns digits with at most one point as a number, and NaN for anything else. */
  static double parsePlain(byte[] bytes, int from, int to) {
    long digits = 0;
    double scale = 0;
    for (int i = from; i < to; i++) {
      if (bytes[i] >= '0' && bytes[i] <= '9') {
        digits = digits * 10 + (bytes[i] - '0');
        scale *= 10;
      } else if (bytes[i] == '.' && scale == 0 && i > from) {
        scale = 1;
      } else {
        return Double.NaN;
      }
    }
    if (to == from || to - from > LONGEST) {
      return Double.NaN;
    }
    // Both numbers are exact doubles, so their quotient is correctly rounded.
    return to - from <= EXACT_DIGITS
        ? digits / Math.max(1, scale)
        : NumberInput.parseDouble(
            new String(bytes, from, to - from, StandardCharsets.ISO_8859_1), true);
  }

  /** Tells whether the mark in a number like 1,234 may be a decimal mark or group thousands. */
  static boolean isAmbiguous(String text, Dialect dialect) {
    boolean commaIsDecimal = dialect.decimalComma() || dialect.delimiter() == ';';
    return (text.indexOf(',') >= 0 ? !commaIsDecimal : dialect.decimalComma())
        && ONE_GROUP.matcher(text).matches();
  }
}
