package org.mesoplex.formats.internal.time;

import java.time.LocalDate;
import java.time.Month;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mesoplex.core.io.ReadOptions.DateOrder;

/**
 * Dates as people and programs write them, in English or in numbers. Without a zone they are UTC.
 */
public final class Dates {
  private static final int DAY = 86_400;
  private static final int LONGEST = 60;
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?<![\\d:+])(\\d\\d?):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))?\\h*(?:([ap])\\.?m\\b\\.?)?\\h*(?:z|utc|gmt)?(?:([-+])(\\d\\d):?(\\d\\d)?)?");
  private static final Pattern FILLER =
      Pattern.compile(
          "\\b(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|at|of|utc)\\b|(?<=\\d)(?:st|nd|rd|th|t)\\b");
  private static final Pattern PARTS =
      Pattern.compile(
          "[\\h,]*(\\d{1,4}|[a-z]{3,9})([-/.,\\h]+)(\\d\\d?|[a-z]{3,9})[-/.,\\h]+(\\d{1,4})[\\h,.]*");

  private Dates() {}

  /** Returns a date, with or without a time, as Unix seconds; NaN if it is none in this order. */
  public static double parse(String text, DateOrder order) {
    if (text.length() > LONGEST) {
      return Double.NaN;
    }
    String lower = text.toLowerCase(Locale.ROOT);
    Matcher clock = CLOCK.matcher(lower);
    boolean timed = clock.find();
    String date =
        timed ? lower.substring(0, clock.start()) + " " + lower.substring(clock.end()) : lower;
    Matcher parts = PARTS.matcher(FILLER.matcher(date).replaceAll(" "));
    return parts.matches() ? day(parts, order) * DAY + (timed ? seconds(clock) : 0) : Double.NaN;
  }

  /**
   * Returns a date that has one reading, such as ISO's, as Unix seconds, and NaN for other text.
   */
  public static double parse(String text) {
    double[] readings =
        Stream.of(DateOrder.values())
            .mapToDouble(order -> parse(text, order))
            .filter(Double::isFinite)
            .distinct()
            .toArray();
    return readings.length == 1 ? readings[0] : Double.NaN;
  }

  public static boolean isDate(String text) {
    return Stream.of(DateOrder.values()).anyMatch(order -> !Double.isNaN(parse(text, order)));
  }

  /** Returns a time of day like 9:15 or 2:30 PM as seconds, or NaN. */
  public static double parseClock(String text) {
    Matcher clock = CLOCK.matcher(text.toLowerCase(Locale.ROOT));
    return text.length() <= LONGEST && clock.matches() ? seconds(clock) : Double.NaN;
  }

  /** Returns 20240131, which may go on to minutes or seconds, as Unix seconds, or NaN. */
  static double parseDigits(double number) {
    String digits = Long.toString((long) number);
    if (number % 1 != 0 || !digits.matches("(19|20)\\d{6}(\\d{4}|\\d{6})?")) {
      return Double.NaN;
    }
    return parse(
        (digits + "000000").replaceFirst("(....)(..)(..)(..)(..)(..).*", "$1-$2-$3 $4:$5:$6"),
        DateOrder.YMD);
  }

  private static double seconds(Matcher clock) {
    int hour = Integer.parseInt(clock.group(1));
    int minute = Integer.parseInt(clock.group(2));
    double second =
        clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3).replace(',', '.'));
    String half = clock.group(4);
    if (hour > (half == null ? 24 : 12) || minute > 59 || second >= 61) {
      return Double.NaN;
    }
    int zone =
        clock.group(5) == null
            ? 0
            : 60 * Integer.parseInt(clock.group(6))
                + Integer.parseInt(Objects.requireNonNullElse(clock.group(7), "0"));
    int hours = half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0);
    return 60.0 * (60 * hours + minute + ("-".equals(clock.group(5)) ? zone : -zone)) + second;
  }

  private static double day(Matcher parts, DateOrder order) {
    String first = parts.group(1);
    String second = parts.group(3);
    String third = parts.group(4);
    char separator = parts.group(2).charAt(0);
    if (first.charAt(0) > '9') {
      return day(third, first, second);
    } else if (first.length() == 4) {
      return day(first, second, third);
    } else if (second.charAt(0) > '9') {
      return day(third, second, first);
    }
    // Nobody writes the month first between points, or a short year first between other marks.
    return switch (order) {
      case DMY -> day(third, second, first);
      case MDY -> separator == '.' ? Double.NaN : day(third, first, second);
      case YMD -> separator == '-' && third.length() == 2 ? day(first, second, third) : Double.NaN;
    };
  }

  private static double day(String year, String month, String day) {
    if (year.length() % 2 != 0 || day.charAt(0) > '9') {
      return Double.NaN;
    }
    int written = Integer.parseInt(year);
    int full = year.length() == 4 ? written : written + (written < 69 ? 2000 : 1900);
    int number = month.charAt(0) > '9' ? monthNamed(month) : Integer.parseInt(month);
    int ofMonth = Integer.parseInt(day);
    if (number < 1
        || number > 12
        || ofMonth < 1
        || ofMonth > LocalDate.of(full, number, 1).lengthOfMonth()) {
      return Double.NaN;
    }
    return (double) LocalDate.of(full, number, ofMonth).toEpochDay();
  }

  private static int monthNamed(String start) {
    return Stream.of(Month.values())
        .filter(month -> month.name().regionMatches(true, 0, start, 0, start.length()))
        .mapToInt(Month::getValue)
        .findFirst()
        .orElse(0);
  }
}
