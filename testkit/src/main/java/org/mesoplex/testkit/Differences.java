package org.mesoplex.testkit;

import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mesoplex.core.generate.GeneratedLayer;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Partition;
import org.opentest4j.AssertionFailedError;

/** Assertions on large values, which fail with the first difference alone. */
final class Differences {
  private static final int SHOWN = 200;
  private static final String NOTHING = "nothing";

  private Differences() {}

  static void assertSameLayers(
      List<GeneratedLayer> expected, List<GeneratedLayer> actual, String rule) {
    assertSame(expected.size(), actual.size(), rule + ": the number of layers");
    for (int i = 0; i < expected.size(); i++) {
      GeneratedLayer one = expected.get(i);
      GeneratedLayer other = actual.get(i);
      if (!one.equals(other)) {
        String where = rule + ": in layer " + one.layer() + ", ";
        assertSameLabels(one.labels(), other.labels(), where);
        assertSameItems(edgesOf(one), edgesOf(other), where + "edge");
        assertSameItems(one.edges(), other.edges(), where + "list");
        assertSame(one.figures(), other.figures(), where + "the figures");
        assertSame(one, other, where + "the whole");
      }
    }
  }

  static void assertSamePartition(Partition expected, Partition actual, String rule) {
    for (int layer = 0; layer < expected.labels().size(); layer++) {
      assertSameLabels(
          expected.layer(layer), actual.layer(layer), rule + ": in layer " + layer + ", ");
    }
    assertSame(expected, actual, rule + ": the partition with its names");
  }

  private static void assertSameLabels(Labels expected, Labels actual, String where) {
    assertSameItems(
        listOf(expected.size(), expected::get),
        listOf(actual.size(), actual::get),
        where + "the label of node");
  }

  /** Fails with a message like "{@code what} 3 should be 1, but is 2". */
  static void assertSameItems(List<?> expected, List<?> actual, String what) {
    for (int i = 0; i < Math.max(expected.size(), actual.size()); i++) {
      assertSame(
          i < expected.size() ? expected.get(i) : NOTHING,
          i < actual.size() ? actual.get(i) : NOTHING,
          what + " " + i);
    }
  }

  static <T> List<T> listOf(int size, IntFunction<T> item) {
    return IntStream.range(0, size).mapToObj(item).toList();
  }

  private static void assertSame(Object expected, Object actual, String what) {
    if (!Objects.equals(expected, actual)) {
      throw new AssertionFailedError(
          what + " should be " + shown(expected) + ", but is " + shown(actual));
    }
  }

  private static String shown(Object value) {
    String text = value.toString();
    return text.length() <= SHOWN ? text : text.substring(0, SHOWN) + "...";
  }

  private static List<String> edgesOf(GeneratedLayer layer) {
    return layer.edges().stream()
        .flatMap(list -> listOf(list.size(), edge -> describe(list, edge)).stream())
        .toList();
  }

  private static String describe(EdgeList list, int edge) {
    return "("
        + list.source(edge)
        + (list.pair().directed() ? " -> " : ", ")
        + list.target(edge)
        + ")"
        + (list.pair().isInterlayer()
            ? " from layer " + list.pair().source() + " to " + list.pair().target()
            : "")
        + (list.isWeighted() ? " of weight " + list.weight(edge) : "")
        + (list.isTimestamped() ? " at " + list.timestamp(edge) : "");
  }
}
