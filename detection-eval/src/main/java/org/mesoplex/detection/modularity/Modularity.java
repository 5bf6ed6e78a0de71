package org.mesoplex.detection.modularity;

import java.util.Map;
import java.util.TreeMap;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.detection.internal.CoupledPairs;
import org.mesoplex.detection.internal.graph.Couplings;
import org.mesoplex.detection.internal.graph.LayerOrder;
import org.mesoplex.detection.internal.graph.StateLabels;

/**
 * Multilayer modularity, in GenLouvain's convention. Over ordered pairs of state nodes with equal
 * labels it sums {@code A - gamma k k / 2m} within each layer, and the coupling between a node's
 * copies: neighbours along an ordered aspect, all pairs along an unordered one. Takes O(edges +
 * state nodes). Immutable.
 */
public record Modularity(
    @Param(description = Modularity.OMEGA, defaultValue = "1") Coupling omega,
    @Param(description = Modularity.GAMMA, defaultValue = "1") Resolution gamma) {

  static final String OMEGA =
      "Coupling between a node's copies: 0 leaves the layers independent, and a large value gives"
          + " them one partition. omega.NAME sets one aspect's.";
  static final String GAMMA = "Resolution: a larger value gives smaller communities.";

  /**
   * The modularity of one partition.
   *
   * @param sum the sum over pairs, as GenLouvain prints it
   * @param norm the weight of all edges and couplings, counted as in the sum
   */
  public record Value(double sum, double norm) {
    /** Returns the sum over the norm, or 0 for a network with neither edges nor couplings. */
    public double normalized() {
      return norm > 0 ? sum / norm : 0;
    }

    /** Returns {@code modularity}, which is normalised, and {@code modularity_sum}. */
    public Map<String, Double> figures() {
      return new TreeMap<>(Map.of("modularity", normalized(), "modularity_sum", sum));
    }
  }

  /** Takes one coupling for all aspects and one resolution for all layers. */
  public Modularity(double omega, double gamma) {
    this(Coupling.of(omega), Resolution.of(gamma));
  }

  /** Rates a partition that numbers nodes and layers as the network does. */
  public Value of(Network network, Partition partition) {
    double[] weights = omega.perAspect(network.layers());
    StateNodes stateNodes = network.stateNodes();
    LayerOrder states = LayerOrder.active(network);
    Objective edges =
        new Objective(network, Couplings.among(states), new Modularity(Coupling.of(0), gamma));
    Value value = edges.valueOf(StateLabels.of(states, partition, state -> false));
    StateLabels.requireAll(stateNodes, partition);
    // A given partition may label the state nodes without an edge in any way, so each is read.
    for (int aspect = 0; aspect < weights.length; aspect++) {
      double pairs = (double) CoupledPairs.count(stateNodes, aspect);
      double agreeing = (double) CoupledPairs.agreeing(stateNodes, aspect, partition::label);
      double both = 2 * weights[aspect];
      value = new Value(value.sum + both * agreeing, value.norm + both * pairs);
    }
    return value;
  }
}
