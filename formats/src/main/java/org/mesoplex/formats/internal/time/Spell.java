package org.mesoplex.formats.internal.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mesoplex.formats.internal.text.Numbers;

/**
 * A stretch of time, both ends included. An end that is open is infinite.
 *
 * @param dated whether it was written as dates
 */
public record Spell(double start, double end, boolean dated) {
  /** All time. */
  public static final Spell ALWAYS =
      new Spell(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false);

  private static final Pattern BRACKET = Pattern.compile("([\\[(])([^\\[\\]()]*+)([\\])])");

  /**
   * Reads two ends, each a number, a date, or empty if it is open. Returns nothing if they are no
   * times.
   */
  public static Optional<Spell> of(String start, String end) {
    Spell spell =
        new Spell(
            time(start, Double.NEGATIVE_INFINITY),
            time(end, Double.POSITIVE_INFINITY),
            Dates.isDate(start) || Dates.isDate(end));
    return Optional.of(spell).filter(each -> each.start <= each.end);
  }

  private static double time(String text, double open) {
    String bare = text.strip();
    return bare.matches("(?i)|\\*|[-+]?inf(inity)?")
        ? open
        : Numbers.isNumber(bare) ? Numbers.parse(bare) : Dates.parse(bare);
  }

  /** Reads Gephi's {@code <[1, 2]; [5, 6]>} as intervals, or its {@code <[1, 2, 5]>} as moments. */
  public static Optional<List<Spell>> ofGephi(String text, boolean intervals) {
    List<Optional<Spell>> spells = new ArrayList<>();
    for (Matcher bracket = BRACKET.matcher(text); bracket.find(); ) {
      String[] times = bracket.group(2).split(",", -1);
      if (!intervals) {
        Stream.of(times)
            .forEach(time -> spells.add(time.isBlank() ? Optional.empty() : of(time, time)));
      } else {
        spells.add(
            times.length == 2
                ? of(times[0], times[1])
                    .map(
                        spell ->
                            spell.without(
                                bracket.group(1).equals("("), bracket.group(3).equals(")")))
                : Optional.empty());
      }
    }
    return spells.isEmpty() || spells.stream().anyMatch(Optional::isEmpty)
        ? Optional.empty()
        : Optional.of(spells.stream().flatMap(Optional::stream).toList());
  }

  /** Returns it without the moment of its start, or of its end. */
  public Spell without(boolean first, boolean last) {
    return new Spell(
        first && Double.isFinite(start) ? start + hair(start) : start,
        last && Double.isFinite(end) ? end - hair(end) : end,
        dated);
  }

  /** Returns more than the rounding that windows allow for. */
  static double hair(double time) {
    return 16 * Math.ulp(Math.max(1, Math.abs(time)));
  }
}
