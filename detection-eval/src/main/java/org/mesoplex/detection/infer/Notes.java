package org.mesoplex.detection.infer;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;

/** What inference tells people. */
final class Notes {
  static final String NO_STRUCTURE =
      "Found no structure: communities explain the edges no better than the degrees alone. Every"
          + " state node has one label, with confidence 0.";

  /** A range narrower than this is not worth a mention. */
  private static final double NOTABLE = 0.05;

  private Notes() {}

  static List<String> leftOut(Network network, SimpleLayers graph) {
    List<String> ignored = new ArrayList<>();
    if (network.isWeighted()) {
      ignored.add("weights");
    }
    if (network.isDirected()) {
      ignored.add("directions");
    }
    if (network.interlayerEdgeCount() > 0) {
      ignored.add("edges between layers");
    }
    if (network.edgeCount() - network.interlayerEdgeCount() > graph.edgeCount()) {
      ignored.add("loops and repeated pairs");
    }
    List<String> notes = new ArrayList<>();
    if (!ignored.isEmpty()) {
      notes.add(
          "Inference takes each layer as a simple graph, and left out: "
              + String.join(", ", ignored)
              + ".");
    }
    return notes;
  }

  static List<String> learned(Estimates estimates, Layers layers) {
    List<String> notes = new ArrayList<>();
    notes.add(
        String.format(
            Locale.ROOT,
            "Learned %d communities, and mu = %.3f%s.",
            estimates.communities(),
            estimates.meanMu(),
            range(estimates.mu(), "layer")));
    for (int aspect = 0; aspect < layers.aspects().size(); aspect++) {
      if (layers.aspect(aspect).size() > 1) {
        notes.add(copying(estimates.aspects().get(aspect), layers, aspect));
      }
    }
    if (estimates.rough()) {
      notes.add(
          "The structure is barely detectable, so these figures are rough, and many labels are"
              + " wrong.");
    }
    return notes;
  }

  private static String copying(AspectCopying copying, Layers layers, int aspect) {
    boolean ordered = layers.aspect(aspect).ordered();
    List<Double> within = new ArrayList<>();
    Set<Integer> changes = new HashSet<>(copying.changePoints());
    for (int element = 0; element < copying.perElement().size(); element++) {
      if (!ordered || (element > 0 && !changes.contains(element))) {
        within.add(copying.perElement().get(element));
      }
    }
    String sentence =
        String.format(
            Locale.ROOT,
            "Along '%s', labels are copied with p = %.3f%s.",
            layers.aspect(aspect).name(),
            copying.p(),
            range(within, ordered ? "step" : "layer"));
    if (copying.groupCount() == 1) {
      return sentence;
    }
    Names names = layers.elements(aspect);
    String across =
        copying.pAcross() == 0
            ? "nothing is copied"
            : String.format(Locale.ROOT, "p = %.3f", copying.pAcross());
    if (ordered) {
      return String.format(
          Locale.ROOT,
          "%s Change points, where %s: %s.",
          sentence,
          across,
          listed(copying.changePoints(), names));
    }
    return String.format(
        Locale.ROOT,
        "%s Blocks, between which %s: %s.",
        sentence,
        across,
        copying.blocks().stream()
            .map(block -> "[" + listed(block, names) + "]")
            .collect(Collectors.joining(" ")));
  }

  private static String listed(List<Integer> elements, Names names) {
    return elements.stream().map(names::get).collect(Collectors.joining(", "));
  }

  private static String range(List<Double> values, String unit) {
    DoubleSummaryStatistics all = values.stream().mapToDouble(value -> value).summaryStatistics();
    return all.getMax() - all.getMin() > NOTABLE
        ? String.format(Locale.ROOT, " (from %.2f to %.2f by %s)", all.getMin(), all.getMax(), unit)
        : "";
  }
}
