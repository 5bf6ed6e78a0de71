package org.mesoplex.detection.score;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntAVLTreeSet;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Partition;

/**
 * The events and change points of a partition along its first ordered aspect. They are read from
 * who is together with whom, so renaming the communities of a step changes nothing. Immutable.
 */
public final class CommunityHistory {
  /** Smaller communities come and go by chance, and take part in no event. */
  private static final int SMALLEST = 5;

  private static final double LEAST_EXCESS = 0.02;
  private static final double STANDARD_ERRORS = 4;

  private final Layers layers;
  private final List<Labels> labels;
  private final List<Change> events = new ArrayList<>();
  private final List<Integer> changePoints = new ArrayList<>();

  /** What can happen to communities. */
  public enum Kind {
    MERGE,
    SPLIT,
    BIRTH,
    DEATH
  }

  /**
   * An event.
   *
   * @param time the first step that shows it
   * @param from its communities in the step before
   * @param to its communities in that step
   */
  public record Change(int time, Kind kind, List<Integer> from, List<Integer> to) {
    public Change {
      from = List.copyOf(from);
      to = List.copyOf(to);
    }

    /** Returns the step in which all of its members are in one community. */
    int stepOfWhole() {
      return kind == Kind.MERGE || kind == Kind.BIRTH ? time : time - 1;
    }

    int whole() {
      return (stepOfWhole() == time ? to : from).get(0);
    }
  }

  CommunityHistory(Layers layers, List<Labels> labels) {
    if (layers.firstOrdered() < 0) {
      throw new InputException(
          "Events and change points need an ordered aspect, and these layers have none.");
    }
    this.layers = layers;
    this.labels = labels;
    int steps = layers.aspect(layers.firstOrdered()).size();
    double[] moved = new double[steps];
    long[] compared = new long[steps];
    IntSortedSet before = largeIn(0);
    for (int time = 1; time < steps; time++) {
      Flows flows = new Flows(step(time - 1), step(time));
      IntSortedSet after = largeIn(time);
      addEvents(time, flows, before, after);
      moved[time] = flows.moved();
      compared[time] = flows.stateNodes();
      before = after;
    }
    addChangePoints(moved, compared);
  }

  /** Reads a partition whose layers have an ordered aspect. */
  public static CommunityHistory of(Partition partition) {
    return new CommunityHistory(partition.layers(), partition.labels());
  }

  /** Returns the events, in order of time. */
  public List<Change> events() {
    return List.copyOf(events);
  }

  /** Returns the steps at which clearly more state nodes move than at the median step. */
  public List<Integer> changePoints() {
    return List.copyOf(changePoints);
  }

  /** Returns the labels of the layers at one step. */
  List<Labels> step(int time) {
    int stride = layers.stride(layers.firstOrdered());
    return labels.subList(time * stride, (time + 1) * stride);
  }

  private IntSortedSet largeIn(int time) {
    Int2IntOpenHashMap sizes = new Int2IntOpenHashMap();
    step(time).stream()
        .flatMap(layer -> layer.memberships().stream())
        .forEach(
            own -> {
              for (int node = own.nextPresent(0); node >= 0; node = own.nextPresent(node + 1)) {
                sizes.addTo(own.get(node), 1);
              }
            });
    return new IntAVLTreeSet(
        sizes.keySet().intStream().filter(label -> sizes.get(label) >= SMALLEST).toArray());
  }

  private void addEvents(int time, Flows flows, IntSortedSet before, IntSortedSet after) {
    Map<Integer, List<Integer>> merging = new TreeMap<>();
    Map<Integer, List<Integer>> parts = new TreeMap<>();
    IntSortedSet dead = new IntAVLTreeSet(before);
    IntSortedSet born = new IntAVLTreeSet(after);
    for (Flows.Link link : flows.links()) {
      if (link.goesTo() && before.contains(link.source())) {
        merging.computeIfAbsent(link.target(), label -> new ArrayList<>()).add(link.source());
      }
      if (link.comesFrom() && after.contains(link.target())) {
        parts.computeIfAbsent(link.source(), label -> new ArrayList<>()).add(link.target());
      }
      dead.remove(link.source());
      born.remove(link.target());
    }
    merging.values().removeIf(sources -> sources.size() < 2);
    parts.values().removeIf(targets -> targets.size() < 2);
    merging.forEach((to, from) -> events.add(new Change(time, Kind.MERGE, from, List.of(to))));
    parts.forEach((from, to) -> events.add(new Change(time, Kind.SPLIT, List.of(from), to)));
    born.intStream()
        .forEach(to -> events.add(new Change(time, Kind.BIRTH, List.of(), List.of(to))));
    dead.intStream()
        .forEach(from -> events.add(new Change(time, Kind.DEATH, List.of(from), List.of())));
  }

  private void addChangePoints(double[] moved, long[] compared) {
    int[] steps = IntStream.range(1, moved.length).filter(time -> compared[time] > 0).toArray();
    double[] sorted = Arrays.stream(steps).mapToDouble(time -> moved[time]).sorted().toArray();
    for (int time : steps) {
      double usual = sorted[(sorted.length - 1) / 2];
      double error = Math.sqrt(usual * (1 - usual) / (double) compared[time]);
      if (moved[time] - usual > Math.max(LEAST_EXCESS, STANDARD_ERRORS * error)) {
        changePoints.add(time);
      }
    }
  }
}
