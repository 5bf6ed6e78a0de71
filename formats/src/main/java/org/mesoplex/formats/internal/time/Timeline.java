package org.mesoplex.formats.internal.time;

import static org.mesoplex.core.Mention.setting;

import it.unimi.dsi.fastutil.doubles.DoubleOpenHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Names;
import org.mesoplex.formats.internal.rows.Cells;

/**
 * The layers in which spells lie. With a window they are its windows. Without one they are the
 * moments that occur, or for intervals every whole number, such as each year. First it sees all
 * spells, and then it answers. For one thread.
 */
public final class Timeline {
  /** The name of its aspect. */
  public static final String ASPECT = "time";

  /** A window that holds all times, to read a file before the user has chosen one. */
  public static final double ALL_TIME = 1e15 + 1;

  private static final int MOST_STEPS = 5000;

  private final Source source;
  private final DoubleOpenHashSet moments = new DoubleOpenHashSet();
  private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
  private boolean intervals;
  private boolean fractions;
  private boolean dated;
  private @Nullable Windows windows;
  private long firstWindow;
  private double[] steps = {};
  private @Nullable Names names;

  public Timeline(Source source) {
    this.source = source;
  }

  public void see(Spell spell) {
    intervals |= spell.start() != spell.end();
    dated |= spell.dated();
    for (double time : new double[] {spell.start(), spell.end()}) {
      if (Double.isFinite(time)) {
        range.accept(time);
        fractions |= Math.abs(time - Math.rint(time)) > 2 * Spell.hair(time);
        if (moments.size() <= MOST_STEPS) {
          moments.add(time + 0.0);
        }
      }
    }
  }

  /** Tells whether no spell had a time. */
  public boolean isEmpty() {
    return range.getCount() == 0;
  }

  /** Returns the names of the layers, in order. */
  public Names names() {
    if (names == null) {
      Double window = source.options().window();
      names =
          isEmpty() ? Names.numbered(1) : Names.of(window == null ? ofSteps() : ofWindows(window));
    }
    return names;
  }

  private List<String> ofWindows(double width) {
    Windows cut = new Windows(width, dated);
    windows = cut;
    firstWindow = cut.index(range.getMin(), source);
    long last = cut.index(range.getMax(), source);
    new Axes(source).requireRoom(last - firstWindow + 1.0);
    source.note(
        "cut into "
            + (last - firstWindow + 1)
            + " windows of "
            + Cells.number(width)
            + (dated ? " seconds" : "")
            + ", each named by its start.");
    return LongStream.rangeClosed(firstWindow, last).mapToObj(cut::name).toList();
  }

  private List<String> ofSteps() {
    if (intervals
        ? dated
            || fractions
            || !(range.getMax() - range.getMin() < MOST_STEPS)
            || Math.abs(range.getMax()) > 1e14
        : moments.size() > MOST_STEPS) {
      throw source.error(
          Message.of(
              "its edges have times. Say how long a layer is, as in ",
              dated || range.getMin() > 1e8 ? setting("window", "86400") : setting("window", "1"),
              "."));
    }
    if (intervals) {
      steps =
          LongStream.rangeClosed(
                  (long) Math.ceil(range.getMin()), (long) Math.floor(range.getMax()))
              .asDoubleStream()
              .toArray();
      source.note(
          Message.of(
              "made a layer for each whole number of time, and an interval includes both its ends"
                  + " (",
              setting("window").instead(),
              ")."));
    } else {
      steps = moments.doubleStream().sorted().toArray();
    }
    if (steps.length == 0) {
      throw source.error("its intervals hold no time.");
    }
    Windows naming =
        new Windows(Arrays.stream(steps).allMatch(time -> time % 86_400 == 0) ? 86_400 : 1, true);
    return Arrays.stream(steps)
        .mapToObj(
            time ->
                dated && !fractions ? naming.name(naming.index(time, source)) : Cells.number(time))
        .toList();
  }

  /** Returns the layers that any of some spells touches. */
  public BitSet layersOf(List<Spell> spells) {
    int count = names().size();
    BitSet layers = new BitSet();
    for (Spell spell : spells) {
      int from = spell.start() == Double.NEGATIVE_INFINITY ? 0 : place(spell.start(), true);
      int to = spell.end() == Double.POSITIVE_INFINITY ? count - 1 : place(spell.end(), false);
      if (Math.max(0, from) <= Math.min(count - 1, to)) {
        layers.set(Math.max(0, from), Math.min(count - 1, to) + 1);
      }
    }
    return layers;
  }

  /** Returns the layer of a time, or if that lies between two, the later or the earlier. */
  private int place(double time, boolean later) {
    if (windows != null) {
      return (int)
          Math.max(-1, Math.min(Integer.MAX_VALUE, windows.index(time, source) - firstWindow));
    }
    int found = Arrays.binarySearch(steps, time + 0.0);
    return found >= 0 ? found : later ? ~found : ~found - 1;
  }

  /** Declares the layers as the first aspect, and returns the codes of its elements. */
  public int[] declare(Axes axes) {
    axes.ordered(0, true);
    return axes.elements(0).declare(names());
  }

  /** Refuses spells that make more edges than the heap holds. */
  public void requireRoom(long edges) {
    source.requireHeap(32.0 * edges, "its edges, counted in each layer that they last for,");
  }
}
