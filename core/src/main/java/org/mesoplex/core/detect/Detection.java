package org.mesoplex.core.detect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;

/**
 * What a detector found. Immutable.
 *
 * @param confidence null if the method has no measure of it
 * @param merit ranks runs of one detector on one network, higher first; empty if it cannot tell
 * @param figures numbers for programs, in order, under keys like {@code modularity_sum}
 * @param notes sentences for people, about what it chose, learned or doubts
 * @param levels ever coarser partitions, each of which joins whole communities of the one before
 * @param details what else programs may want, in order, under keys like {@code chosen}: text,
 *     numbers, booleans, and lists and maps of those
 */
public record Detection(
    Partition partition,
    @Nullable Confidence confidence,
    OptionalDouble merit,
    Map<String, Double> figures,
    List<String> notes,
    List<Partition> levels,
    Map<String, Object> details) {

  /** The figure with the time that a method measured itself, which a study takes for its time. */
  public static final String OWN_SECONDS = "own_seconds";

  public Detection {
    figures = Collections.unmodifiableMap(new LinkedHashMap<>(figures));
    notes = List.copyOf(notes);
    levels = List.copyOf(levels);
    details = Collections.unmodifiableMap(new LinkedHashMap<>(details));
  }

  /** Makes a result without coarser levels or details. */
  public Detection(
      Partition partition,
      @Nullable Confidence confidence,
      OptionalDouble merit,
      Map<String, Double> figures,
      List<String> notes) {
    this(partition, confidence, merit, figures, notes, List.of(), Map.of());
  }

  public static Detection of(Partition partition) {
    return new Detection(partition, null, OptionalDouble.empty(), Map.of(), List.of());
  }

  /** Asks for the label of each state node, given as (node, layer), layer by layer. */
  public static Detection of(StateNodes stateNodes, IntBinaryOperator labelOf) {
    List<Labels> layers =
        IntStream.range(0, stateNodes.layers().count())
            .mapToObj(
                layer -> Labels.of(stateNodes, layer, node -> labelOf.applyAsInt(node, layer)))
            .toList();
    return of(new Partition(stateNodes.nodes(), stateNodes.layers(), layers));
  }

  public Detection withConfidence(Confidence value) {
    return new Detection(partition, value, merit, figures, notes, levels, details);
  }

  public Detection withMerit(double value) {
    return new Detection(
        partition, confidence, OptionalDouble.of(value), figures, notes, levels, details);
  }

  public Detection withFigure(String key, double value) {
    return withFigures(Map.of(key, value));
  }

  /** Adds figures, in the map's order. */
  public Detection withFigures(Map<String, Double> values) {
    Map<String, Double> more = new LinkedHashMap<>(figures);
    more.putAll(values);
    return new Detection(partition, confidence, merit, more, notes, levels, details);
  }

  public Detection withNote(String sentence) {
    List<String> more = new ArrayList<>(notes);
    more.add(sentence);
    return new Detection(partition, confidence, merit, figures, more, levels, details);
  }

  public Detection withLevels(List<Partition> coarser) {
    return new Detection(partition, confidence, merit, figures, notes, coarser, details);
  }

  public Detection withDetail(String key, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(details);
    more.put(key, value);
    return new Detection(partition, confidence, merit, figures, notes, levels, more);
  }
}
