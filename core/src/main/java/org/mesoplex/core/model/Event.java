package org.mesoplex.core.model;

import java.util.List;
import java.util.Set;

/**
 * A change of communities, between one time step and the next. Each member of the labels {@code
 * from} goes to {@code to.get(k)} with probability {@code shares.get(k)}, and otherwise keeps its
 * label. A label that all its members leave ends. Immutable.
 *
 * @param time the first step, along the first ordered aspect, at which it shows
 * @param kind what files call it, such as {@code merge}
 * @param from the labels whose members may move; if empty, all nodes may
 * @param to where they go; if empty, they draw from the null distribution without {@code from}
 */
public record Event(
    int time, String kind, List<Integer> from, List<Integer> to, List<Double> shares) {
  private static final double ROUNDING = 1e-9;

  public Event {
    from = List.copyOf(from);
    to = List.copyOf(to);
    shares = List.copyOf(shares);
    if (kind.isBlank() || (from.isEmpty() && to.isEmpty())) {
      throw new IllegalArgumentException("An event needs a kind, and labels to move from or to.");
    }
    if (Set.copyOf(from).size() < from.size() || Set.copyOf(to).size() < to.size()) {
      throw new IllegalArgumentException("A label stands twice in " + from + " or " + to + ".");
    }
    if (shares.size() != to.size()
        || !shares.stream().allMatch(share -> share > 0)
        || sum(shares) > 1 + ROUNDING) {
      throw new IllegalArgumentException(
          "Each of " + to + " needs a share above 0, summing to at most 1; got " + shares + ".");
    }
  }

  /** Returns the event in which all these labels become the first. */
  public static Event merge(int time, List<Integer> labels) {
    return new Event(time, "merge", labels, labels.subList(0, 1), List.of(1.0));
  }

  /** Returns the event in which each fresh label takes a share of a label's members. */
  public static Event split(int time, int label, List<Integer> fresh, List<Double> shares) {
    return new Event(time, "split", List.of(label), fresh, shares);
  }

  /** Returns the event in which a fresh label takes a share of all nodes. */
  public static Event birth(int time, int fresh, double share) {
    return new Event(time, "birth", List.of(), List.of(fresh), List.of(share));
  }

  /** Returns the event in which a label's members draw from the null distribution without it. */
  public static Event death(int time, int label) {
    return new Event(time, "death", List.of(label), List.of(), List.of());
  }

  /** Returns the probability that a member goes to none of {@link #to} and keeps its label. */
  public double staying() {
    double rest = to.isEmpty() ? 0 : 1 - sum(shares);
    return rest < ROUNDING ? 0 : rest;
  }

  private static double sum(List<Double> values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
