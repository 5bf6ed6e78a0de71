package org.mesoplex.detection.internal;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntPredicate;
import org.mesoplex.core.InputException;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;

/**
 * Numbers the state nodes from 0, layer by layer, so that a partition is one flat array. Immutable.
 */
public final class StateIndex {
  private final StateNodes stateNodes;
  private final int nodes;
  private final int[] firstOfLayer;
  // Empty where every node is in every layer.
  private final int[][] numbers;

  public StateIndex(StateNodes stateNodes) {
    if (stateNodes.count() > SparseRows.MAX_ENTRIES) {
      throw new InputException(
          "Detection takes at most "
              + SparseRows.MAX_ENTRIES
              + " state nodes, got "
              + stateNodes.count()
              + ". Use fewer layers, or only the active nodes of each.");
    }
    this.stateNodes = stateNodes;
    nodes = stateNodes.nodes().size();
    int layers = stateNodes.layers().count();
    firstOfLayer = new int[layers + 1];
    numbers = new int[stateNodes.isComplete() ? 0 : layers][nodes];
    for (int layer = 0; layer < layers; layer++) {
      firstOfLayer[layer + 1] = firstOfLayer[layer] + stateNodes.count(layer);
    }
    for (int layer = 0; layer < numbers.length; layer++) {
      int next = firstOfLayer[layer];
      for (int node = 0; node < nodes; node++) {
        numbers[layer][node] = stateNodes.contains(node, layer) ? next++ : -1;
      }
    }
  }

  public Layers layers() {
    return stateNodes.layers();
  }

  public int nodes() {
    return nodes;
  }

  public int size() {
    return firstOfLayer[firstOfLayer.length - 1];
  }

  /** Returns a state node's number, or -1 if it is absent. */
  public int of(int node, int layer) {
    return numbers.length == 0 ? layer * nodes + node : numbers[layer][node];
  }

  /** Returns the node of each state node. */
  public int[] nodeOfEach() {
    int[] nodeOf = new int[size()];
    forEach((state, node, layer) -> nodeOf[state] = node);
    return nodeOf;
  }

  /** Returns the layer of each state node. */
  public int[] layerOfEach() {
    int[] layerOf = new int[size()];
    forEach((state, node, layer) -> layerOf[state] = layer);
    return layerOf;
  }

  /** Takes a state node's number and coordinates. */
  @FunctionalInterface
  public interface Visitor {
    void visit(int state, int node, int layer);
  }

  public void forEach(Visitor visitor) {
    for (int layer = 0; layer < layers().count(); layer++) {
      forEachIn(layer, visitor);
    }
  }

  public void forEachIn(int layer, Visitor visitor) {
    for (int node = 0; node < nodes; node++) {
      int state = of(node, layer);
      if (state >= 0) {
        visitor.visit(state, node, layer);
      }
    }
  }

  /**
   * Returns the number of lines along an aspect: sets of a node's copies that differ only in it.
   */
  public int lines(int aspect) {
    return Math.multiplyExact(nodes, layers().count() / layers().aspect(aspect).size());
  }

  /** Returns which of the {@link #lines} holds a state node. */
  public int line(int node, int layer, int aspect) {
    int stride = layers().stride(aspect);
    int outer = layer / stride / layers().aspect(aspect).size();
    return (outer * stride + layer % stride) * nodes + node;
  }

  /**
   * Returns a partition's labels, renumbered from 0. Labels of absent state nodes are ignored.
   *
   * @throws InputException if a state node has none
   */
  public int[] labelsOf(Partition partition) {
    return labelsOf(partition, state -> false);
  }

  /**
   * Like {@link #labelsOf(Partition)}, but some state nodes may lack a label, and then share one.
   */
  public int[] labelsOf(Partition partition, IntPredicate mayLack) {
    if (!partition.nodes().equals(stateNodes.nodes())
        || partition.layers().count() != layers().count()) {
      throw new InputException("The partition must have the network's nodes and layers.");
    }
    Int2IntOpenHashMap numberOf = new Int2IntOpenHashMap();
    int[] labels = new int[size()];
    forEach(
        (state, node, layer) -> {
          int label = partition.label(node, layer);
          if (label == Labels.ABSENT && !mayLack.test(state)) {
            throw new InputException(
                "The partition has no community for "
                    + describe(node, layer)
                    + ". Add one, or if it has no edges, leave such state nodes out with --presence"
                    + " active.");
          }
          labels[state] = numberOf.computeIfAbsent(label, key -> numberOf.size());
        });
    return labels;
  }

  /** Returns the partition with these labels, renumbered from the largest community down. */
  public Partition partitionOf(int[] labels) {
    int[] compact = labels.clone();
    int[] sizes = new int[Numbering.compact(compact)];
    for (int label : compact) {
      sizes[label]++;
    }
    int[] bySize = Numbering.identity(sizes.length);
    IntArrays.stableSort(bySize, (a, b) -> Integer.compare(sizes[b], sizes[a]));
    int[] rank = new int[sizes.length];
    for (int i = 0; i < rank.length; i++) {
      rank[bySize[i]] = i;
    }
    return Detection.of(stateNodes, (node, layer) -> rank[compact[of(node, layer)]]).partition();
  }

  private String describe(int node, int layer) {
    return "node '" + stateNodes.nodes().get(node) + "' in " + layers().describe(layer);
  }
}
