package org.mesoplex.detection.command;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mesoplex.core.InputException;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.detection.internal.Numbering;
import org.mesoplex.detection.internal.graph.LayerOrder;
import org.mesoplex.detection.internal.graph.StateLabels;

/** Turns what a program wrote and printed into a detection. */
final class Answer {
  private static final Pattern MERIT =
      Pattern.compile("merit[:=\\s]+([-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?)\\s*");

  private Answer() {}

  /**
   * Many programs know only the state nodes that have edges, so each other one that is left out
   * becomes a community of its own.
   *
   * @throws InputException if a state node with edges has no label
   */
  static Detection of(Network network, Partition written, List<String> printed) {
    LayerOrder states = LayerOrder.all(network.stateNodes());
    int[] labels = new int[states.size()];
    states.forEach((state, node, layer) -> labels[state] = written.label(node, layer));
    for (EdgeList edges : network.edgeLists()) {
      for (int edge = 0; edge < edges.size(); edge++) {
        if (edges.weight(edge) != 0) {
          requireLabel(written, edges.source(edge), edges.pair().source());
          requireLabel(written, edges.target(edge), edges.pair().target());
        }
      }
    }
    int used = Numbering.bound(labels);
    int next = used;
    for (int state = 0; state < labels.length; state++) {
      labels[state] = labels[state] == Labels.ABSENT ? next++ : labels[state];
    }
    Detection found = Detection.of(StateLabels.partition(states, labels, states::of));
    if (next > used) {
      found =
          found.withNote(
              "The program left out "
                  + (next - used)
                  + " state nodes without edges. Each is now a community of its own.");
    }
    for (String line : printed) {
      Matcher merit = MERIT.matcher(line);
      found = merit.matches() ? found.withMerit(Double.parseDouble(merit.group(1))) : found;
    }
    return found;
  }

  private static void requireLabel(Partition written, int node, int layer) {
    if (written.label(node, layer) == Labels.ABSENT) {
      throw new InputException(
          "it has no community for node '"
              + written.nodes().get(node)
              + "' in "
              + written.layers().describe(layer)
              + ", which has edges.");
    }
  }
}
