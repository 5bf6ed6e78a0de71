package org.mesoplex.cli.option;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/** Reads a length of time. Java's own parser would take {@code 1d} for the number 1. */
public final class Seconds implements CommandLine.ITypeConverter<Double> {
  private static final Pattern LENGTH =
      Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d{1,3})?) ?([a-z]*)");

  @Override
  public Double convert(String text) {
    Matcher length = LENGTH.matcher(text.strip().toLowerCase(Locale.ROOT));
    // A lone m may be a minute or a month.
    int unit =
        switch (length.matches() ? length.group(2) : "?") {
          case "", "s", "sec", "second", "seconds" -> 1;
          case "min", "minute", "minutes" -> 60;
          case "h", "hour", "hours" -> 3600;
          case "d", "day", "days" -> 86_400;
          case "w", "week", "weeks" -> 604_800;
          default ->
              throw new CommandLine.TypeConversionException(
                  "'" + text + "' is no length of time, such as 3600, 15min, 2h, 1d or 1w");
        };
    return new BigDecimal(length.group(1)).multiply(BigDecimal.valueOf(unit)).doubleValue();
  }
}
