package org.mesoplex.formats.internal.time;

import static org.mesoplex.core.Mention.setting;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.ReadOptions.DateOrder;
import org.mesoplex.core.io.ReadOptions.TimeScale;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.internal.text.Numbers;
import org.mesoplex.formats.internal.text.Rows;

/**
 * Reads a column of times as seconds. The values settle their unit and the order within dates, if
 * need be by a pass of their own. For one thread.
 */
public final class TimeColumn {
  private static final int DAY = 86_400;
  private static final int SAMPLE = 200;

  /** The number that spreadsheets give to 1 January 1970. */
  private static final int EPOCH_DAY = 25_569;

  /** The numbers of the days from 1954 to 2119, and of twenty years. */
  private static final int FIRST_DAY = 20_000;

  private static final int LAST_DAY = 80_000;
  private static final int DAYS_SPANNED = 7300;

  private final Source source;
  private final Supplier<Rows> table;
  private final int[] columns;
  private @Nullable TimeScale unit;
  private @Nullable DateOrder order;
  private boolean dated;
  private String lastText = "";
  private double lastSeconds;

  /** Takes a way to open the table anew, and the columns whose times are written alike. */
  public TimeColumn(Source source, Supplier<Rows> table, int... columns) {
    this.source = source;
    this.table = table;
    this.columns = columns.clone();
    unit = source.options().timeUnit();
    order = source.options().dateOrder();
  }

  /** Tells whether a time that was read was a date. */
  public boolean isDated() {
    return dated;
  }

  public double read(Rows row, int column) {
    if (!row.isDigits(column)) {
      String text = row.required(column, "time");
      if (text.equals(lastText) || !Numbers.isNumber(text)) {
        return date(row, text);
      }
    }
    if (unit == null) {
      unit = findUnit();
    }
    double number = row.number(column, "time");
    dated |= unit == TimeScale.DAYS || unit == TimeScale.YYYYMMDD;
    double seconds =
        unit == TimeScale.DAYS
            ? Math.rint((number - EPOCH_DAY) * DAY)
            : unit == TimeScale.YYYYMMDD ? Dates.parseDigits(number) : number / perSecond(unit);
    if (!Double.isFinite(seconds)) {
      throw row.error(
          Message.of(
              Rows.quote(row.text(column))
                  + " is no date, unlike the times above it. Mend it, or give ",
              setting("time-unit", "s"),
              "."));
    }
    return seconds;
  }

  private static double perSecond(TimeScale unit) {
    return switch (unit) {
      case MS -> 1e3;
      case US -> 1e6;
      case NS -> 1e9;
      default -> 1;
    };
  }

  private double date(Rows row, String text) {
    if (!text.equals(lastText)) {
      if (order == null) {
        order = findOrder();
      }
      lastSeconds = Dates.parse(text, order);
      if (Double.isNaN(lastSeconds)) {
        throw row.error(
            "the time must be a number or like 2024-01-31 14:30:00, but is "
                + Rows.quote(text)
                + (Dates.isDate(text)
                    ? ", whose day and month stand otherwise than in the other dates."
                    : "."));
      }
      lastText = text;
      dated = true;
    }
    return lastSeconds;
  }

  /** Passes the cells to a test, until that has seen enough. */
  private void scan(Predicate<String> wantsMore) {
    try (Rows rows = table.get()) {
      boolean more = true;
      while (more && rows.next()) {
        for (int column : columns) {
          more = more && wantsMore.test(rows.text(column));
        }
      }
    }
  }

  private DateOrder findOrder() {
    Set<DateOrder> possible = EnumSet.allOf(DateOrder.class);
    List<String> unclear = new ArrayList<>();
    scan(
        text -> {
          if (text.matches("\\d{4}\\D.*|.*\\p{L}{3}\\W+\\d.*\\d{4}.*") && unclear.isEmpty()) {
            return false;
          }
          if (Dates.isDate(text)) {
            possible.removeIf(each -> possible.size() > 1 && Double.isNaN(Dates.parse(text, each)));
            if (unclear.isEmpty() && Double.isNaN(Dates.parse(text))) {
              unclear.add(text);
            }
          }
          return possible.size() > 1;
        });
    if (possible.size() > 1 && !unclear.isEmpty()) {
      throw source.error(
          Message.of(
              "its dates, such as "
                  + unclear.get(0)
                  + ", can be read in more than one order. Give ",
              Message.join(
                  " or ",
                  possible.stream()
                      .map(
                          each ->
                              Message.of(
                                  setting("date-order", each.name().toLowerCase(Locale.ROOT))))
                      .toList()),
              "."));
    }
    return possible.iterator().next();
  }

  /** Without a window, nothing depends on the unit, and numbers stay as they are. */
  private TimeScale findUnit() {
    Double window = source.options().window();
    if (window == null) {
      return TimeScale.S;
    }
    DoubleArrayList first = new DoubleArrayList();
    scan(
        text ->
            !Numbers.isNumber(text) || (first.add(Numbers.parse(text)) && first.size() < SAMPLE));
    double largest = first.doubleStream().max().orElse(0);
    if (first.doubleStream().allMatch(value -> !Double.isNaN(Dates.parseDigits(value)))
        && (largest > 1e8 || window % DAY == 0)) {
      return assumed(TimeScale.YYYYMMDD, "dates like 20240131");
    }
    if (largest >= 1e11) {
      TimeScale fine =
          largest >= 1e17 ? TimeScale.NS : largest >= 1e14 ? TimeScale.US : TimeScale.MS;
      double scale = perSecond(fine);
      // A window like 86400000 is written in the file's own unit.
      if (window % (60 * scale) == 0 && (window % DAY != 0 || window % (DAY * scale) == 0)) {
        source.note(
            Message.of(
                "took the window to be in the unit of its times (",
                setting("time-unit", fine.name().toLowerCase(Locale.ROOT)).instead(),
                ")."));
        return TimeScale.S;
      }
      return assumed(
          fine,
          fine == TimeScale.MS
              ? "milliseconds"
              : fine == TimeScale.US ? "microseconds" : "nanoseconds");
    }
    requireNoDayNumbers(window);
    return TimeScale.S;
  }

  private TimeScale assumed(TimeScale found, String words) {
    source.note(
        Message.of(
            "took its times for " + words + " (", setting("time-unit", "s").instead(), ")."));
    return found;
  }

  private void requireNoDayNumbers(double window) {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    boolean[] sensed = {true};
    BooleanSupplier likeDays =
        () ->
            all.getMin() >= FIRST_DAY
                && all.getMax() <= LAST_DAY
                && all.getMax() - all.getMin() < Math.min(window, DAYS_SPANNED);
    scan(
        text -> {
          if (Numbers.isNumber(text)) {
            all.accept(Numbers.parse(text));
            // Sensors of contacts record every 20 seconds.
            sensed[0] &= Numbers.parse(text) % 20 == 0;
          }
          return likeDays.getAsBoolean();
        });
    if (window >= 3600 && !sensed[0] && all.getMax() > all.getMin() && likeDays.getAsBoolean()) {
      throw source.error(
          Message.of(
              "as seconds, all its times would lie within one window. They may be a spreadsheet's"
                  + " numbers of days. Give ",
              setting("time-unit", "days"),
              " or ",
              setting("time-unit", "s"),
              "."));
    }
  }
}
