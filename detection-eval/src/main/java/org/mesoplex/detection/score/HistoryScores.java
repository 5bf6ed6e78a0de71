package org.mesoplex.detection.score;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Partition;

/**
 * How well a found partition shows the events and change points of the planted one. Each is matched
 * at most once, and within one step. A score is 1 where neither partition has any.
 */
public record HistoryScores(double changePointF1, double eventF1) {
  /** Compares two partitions along the first ordered aspect of the planted one. */
  public static HistoryScores of(Partition planted, Partition found) {
    List<Labels> matched = Matching.labelsOf(found, planted);
    CommunityHistory one =
        new CommunityHistory(planted.layers(), within(planted.labels(), matched));
    CommunityHistory other =
        new CommunityHistory(planted.layers(), within(matched, planted.labels()));
    return new HistoryScores(
        changePointF1(one.changePoints(), other.changePoints()), eventF1(one, other));
  }

  /** Returns the scores by their keys. */
  public Map<String, Double> figures() {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("change_point_f1", changePointF1);
    figures.put("event_f1", eventF1);
    return figures;
  }

  /** Keeps the state nodes that the other partition has too. */
  private static List<Labels> within(List<Labels> labels, List<Labels> others) {
    return IntStream.range(0, labels.size())
        .mapToObj(l -> within(labels.get(l), others.get(l)))
        .toList();
  }

  private static Labels within(Labels labels, Labels others) {
    if (others.presentCount() == others.size()) {
      return labels;
    }
    int[] kept =
        IntStream.range(0, labels.size()).map(node -> others.isPresent(node) ? node : -1).toArray();
    return Matching.reordered(labels, kept);
  }

  static double changePointF1(List<Integer> planted, List<Integer> found) {
    Set<Integer> free = new HashSet<>(found);
    int matches = 0;
    for (int time : planted) {
      matches += free.remove(time - 1) || free.remove(time) || free.remove(time + 1) ? 1 : 0;
    }
    return f1(matches, planted.size() + found.size());
  }

  /** An event, by the community that holds all its members. */
  private record Whole(CommunityHistory.Kind kind, int step, int label) {}

  /** Two events match if they are of one kind, and each has most of its members in the other. */
  private static double eventF1(CommunityHistory planted, CommunityHistory found) {
    Set<Whole> free = new HashSet<>();
    found.events().forEach(e -> free.add(new Whole(e.kind(), e.stepOfWhole(), e.whole())));
    Set<Integer> foundSteps = free.stream().map(Whole::step).collect(Collectors.toSet());
    Map<Integer, List<CommunityHistory.Change>> byStep =
        planted.events().stream()
            .collect(
                Collectors.groupingBy(
                    CommunityHistory.Change::stepOfWhole, TreeMap::new, Collectors.toList()));
    int matches = 0;
    for (Map.Entry<Integer, List<CommunityHistory.Change>> own : byStep.entrySet()) {
      List<CommunityHistory.Change> open = new ArrayList<>(own.getValue());
      for (int step = own.getKey() - 1; step <= own.getKey() + 1 && !open.isEmpty(); step++) {
        if (foundSteps.contains(step)) {
          open =
              unmatched(open, new Flows(planted.step(own.getKey()), found.step(step)), step, free);
        }
      }
      matches += own.getValue().size() - open.size();
    }
    return f1(matches, planted.events().size() + found.events().size());
  }

  private static List<CommunityHistory.Change> unmatched(
      List<CommunityHistory.Change> events, Flows flows, int step, Set<Whole> free) {
    Map<Integer, List<Flows.Link>> same =
        flows.links().stream()
            .filter(link -> link.goesTo() && link.comesFrom())
            .collect(Collectors.groupingBy(Flows.Link::source));
    List<CommunityHistory.Change> open = new ArrayList<>();
    for (CommunityHistory.Change event : events) {
      if (same.getOrDefault(event.whole(), List.of()).stream()
          .noneMatch(link -> free.remove(new Whole(event.kind(), step, link.target())))) {
        open.add(event);
      }
    }
    return open;
  }

  private static double f1(int matches, int inBoth) {
    return inBoth == 0 ? 1 : 2.0 * matches / inBoth;
  }
}
