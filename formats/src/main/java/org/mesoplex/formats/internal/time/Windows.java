package org.mesoplex.formats.internal.time;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.internal.rows.Cells;

/**
 * Cuts time into layers, the first aspect. A window starts at a multiple of its width, and is named
 * by that start as the times are written: in seconds, or as a date. Weeks of dates start on Monday.
 */
public final class Windows {
  private static final int DAY = 86_400;
  private static final int WEEK = 7 * DAY;
  private static final int FIRST_MONDAY = 4 * DAY;

  private final double width;
  private boolean dated;
  private long first = Long.MAX_VALUE;
  private long last = Long.MIN_VALUE;
  private long current = Long.MIN_VALUE;
  private int currentCode;

  public Windows(double width) {
    this(width, false);
  }

  Windows(double width, boolean dated) {
    this.width = width;
    this.dated = dated;
  }

  long index(double time, Source source) {
    double quotient = (time - origin()) / width;
    // 0.3 / 0.1 falls just short of 3.
    double index = Math.floor(quotient + 2 * Math.ulp(quotient));
    if (Math.abs(index) > 1e14) {
      throw source.error("the time " + time + " is too large for a window of " + width + ".");
    }
    return (long) index;
  }

  /** Returns the code of the window that holds a time, which was written as a date or not. */
  public int element(double time, boolean asDate, Axes axes) {
    if (first > last) {
      dated = asDate;
    }
    long index = index(time, axes.source());
    if (index != current) {
      current = index;
      first = Math.min(first, current);
      last = Math.max(last, current);
      axes.requireRoom(last - first + 1.0);
      currentCode = code(current, axes);
    }
    return currentCode;
  }

  private int origin() {
    return dated && width % WEEK == 0 ? FIRST_MONDAY : 0;
  }

  private int code(long index, Axes axes) {
    return axes.elements(0).exact(name(index));
  }

  String name(long index) {
    BigDecimal start =
        BigDecimal.valueOf(width)
            .multiply(BigDecimal.valueOf(index))
            .add(BigDecimal.valueOf(origin()));
    // Other widths would give starts that are no whole second, or no date at all.
    if (!dated || width % 1 != 0 || Math.abs(start.doubleValue()) > 1e13) {
      return start.stripTrailingZeros().toPlainString();
    }
    LocalDateTime time = LocalDateTime.ofEpochSecond(start.longValue(), 0, ZoneOffset.UTC);
    return time.format(
        width % DAY == 0
            ? DateTimeFormatter.ISO_LOCAL_DATE
            : DateTimeFormatter.ISO_LOCAL_DATE_TIME);
  }

  /** Adds the windows in which nothing happened in any shard, so that the steps are even. */
  public static void finish(List<Windows> shards, Axes axes) {
    if (!shards.isEmpty()) {
      Windows all = new Windows(shards.get(0).width);
      all.dated = shards.stream().anyMatch(shard -> shard.dated);
      if (shards.stream()
          .anyMatch(shard -> shard.dated != all.dated && shard.first <= shard.last)) {
        throw axes.source()
            .error("some of its files give times as dates, and others as numbers. Use one form.");
      }
      all.first = shards.stream().mapToLong(shard -> shard.first).min().orElseThrow();
      all.last = shards.stream().mapToLong(shard -> shard.last).max().orElseThrow();
      all.fill(axes);
    }
  }

  private void fill(Axes axes) {
    axes.requireRoom((double) last - first + 1);
    axes.ordered(0, true);
    for (long index = first; index <= last; index++) {
      axes.elements(0).declare(code(index, axes));
    }
    if (first <= last) {
      axes.source()
          .note(
              "cut into "
                  + (last - first + 1)
                  + " windows of "
                  + Cells.number(width)
                  + " seconds, each named by its start.");
    }
  }
}
