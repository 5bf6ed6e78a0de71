package org.mesoplex.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mesoplex.core.detect.LabelledGraph;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;

/** A small simple network as a likelihood sees it, with labels that a test can change. */
final class TestGraph implements LabelledGraph {
  private record Entry(int node, boolean incoming, double weight) {}

  private record State(int node, int layer, List<Entry> entries) {}

  private final Layers layers;
  private final List<State> states = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private final int[] starts;
  private final int[] neighbours;
  private final int[] labels;
  private final int labelCount;
  private double credit = 1;

  /** Leaves one label to spare, as the search does. */
  TestGraph(Network network, Partition partition) {
    layers = network.layers();
    int[][] stateOf = new int[layers.count()][network.nodes().size()];
    for (int node = 0; node < network.nodes().size(); node++) {
      for (int layer = 0; layer < layers.count(); layer++) {
        List<Entry> own = entriesOf(node, network.edges(layer));
        if (!own.isEmpty()) {
          stateOf[layer][node] = states.size();
          states.add(new State(node, layer, own));
          entries.addAll(own);
        }
      }
    }
    starts = new int[states.size() + 1];
    neighbours = new int[entries.size()];
    for (int state = 0; state < states.size(); state++) {
      starts[state + 1] = starts[state] + states.get(state).entries.size();
      for (int entry = starts[state]; entry < starts[state + 1]; entry++) {
        neighbours[entry] = stateOf[states.get(state).layer][entries.get(entry).node];
      }
    }
    labels = states.stream().mapToInt(state -> partition.label(state.node, state.layer)).toArray();
    labelCount = Arrays.stream(labels).max().orElse(0) + 2;
  }

  private static List<Entry> entriesOf(int node, EdgeList edges) {
    List<Entry> own = new ArrayList<>();
    for (int e = 0; e < edges.size(); e++) {
      if (edges.source(e) == node && edges.target(e) != node) {
        own.add(new Entry(edges.target(e), false, edges.weight(e)));
      } else if (edges.target(e) == node && edges.source(e) != node) {
        own.add(new Entry(edges.source(e), edges.pair().directed(), edges.weight(e)));
      }
    }
    return own;
  }

  void set(int state, int label) {
    labels[state] = label;
  }

  void setCredit(double ofEveryEdge) {
    credit = ofEveryEdge;
  }

  @Override
  public Layers layers() {
    return layers;
  }

  @Override
  public int size() {
    return labels.length;
  }

  @Override
  public int node(int state) {
    return states.get(state).node;
  }

  @Override
  public int layer(int state) {
    return states.get(state).layer;
  }

  @Override
  public int labelCount() {
    return labelCount;
  }

  @Override
  public int label(int state) {
    return labels[state];
  }

  @Override
  public int start(int state) {
    return starts[state];
  }

  @Override
  public int end(int state) {
    return starts[state + 1];
  }

  @Override
  public int neighbour(int entry) {
    return neighbours[entry];
  }

  @Override
  public boolean isIncoming(int entry) {
    return entries.get(entry).incoming;
  }

  @Override
  public double weight(int entry) {
    return entries.get(entry).weight;
  }

  @Override
  public double credit(int entry) {
    return credit;
  }
}
