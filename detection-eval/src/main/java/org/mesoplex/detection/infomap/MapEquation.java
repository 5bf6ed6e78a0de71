package org.mesoplex.detection.infomap;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.mesoplex.core.InputException;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.detection.internal.graph.LayerOrder;
import org.mesoplex.detection.internal.graph.StateLabels;

/**
 * The two-level map equation of a multilayer network, with the flow models of the program Infomap.
 * Copies of a node share a codeword within a module. Takes O(edges + nodes), times the layers
 * within reach if there is a relax limit. Immutable.
 */
public record MapEquation(
    @Param(description = MapEquation.RATE, defaultValue = "0.15", min = 0, max = 1)
        double relaxRate,
    @Param(description = MapEquation.LIMIT, defaultValue = "-1", min = -1) int relaxLimit,
    @Param(description = MapEquation.CROSSING, defaultValue = "auto") Crossing crossing) {
  /** The relax limit that puts every layer within reach. */
  public static final int NO_LIMIT = -1;

  static final String RATE = "The probability that a step may follow an edge of any layer.";
  static final String LIMIT =
      "How many layers away a relaxed step may go, along the ordered aspects if there are any;"
          + " -1 for no limit.";
  static final String CROSSING =
      "How the walker changes layer: by the relax rate, along interlayer edges as links, or through"
          + " them as switches, which take no step. auto goes by the network.";

  /** How the walker gets from one layer to another. */
  public enum Crossing {
    /** Relaxes if there are several layers and no edges between them; else follows those edges. */
    AUTO,
    /** By the relax rate, ignoring interlayer edges. */
    RELAX,
    /** Interlayer edges are links like any other, as in Infomap's {@code *Multilayer}. */
    LINKS,
    /** An edge between two copies leads on to a neighbour, as in Infomap's {@code *Inter}. */
    SWITCHES
  }

  /**
   * The codelength of one partition, in bits per step.
   *
   * @param oneModule the codelength with all state nodes in one module
   */
  public record Value(double codelength, double oneModule) {
    /** Returns {@code codelength} and {@code one_module_codelength}. */
    public Map<String, Double> figures() {
      return new TreeMap<>(Map.of("codelength", codelength, "one_module_codelength", oneModule));
    }
  }

  public MapEquation {
    if (!(relaxRate >= 0 && relaxRate <= 1)) {
      throw new InputException("relax-rate must lie from 0 to 1, got " + relaxRate + ".");
    }
    if (relaxLimit < NO_LIMIT) {
      throw new InputException("relax-limit must be at least -1, got " + relaxLimit + ".");
    }
  }

  /** Makes the equation whose walker changes layer as {@link Crossing#AUTO} says. */
  public MapEquation(double relaxRate, int relaxLimit) {
    this(relaxRate, relaxLimit, Crossing.AUTO);
  }

  /** Returns a sentence for the user if the network itself makes the relax rate idle. */
  public Optional<String> caveatFor(Network network) {
    if (crossing != Crossing.AUTO || network.interlayerEdgeCount() == 0) {
      return Optional.empty();
    }
    return Optional.of(
        "The walker changes layer by the network's interlayer edges, taken as "
            + crossingIn(network).name().toLowerCase(Locale.ROOT)
            + ", so relax-rate and relax-limit have no effect. Set crossing=relax to use them.");
  }

  /** Returns how the walker changes layer in this network, which is never {@code AUTO}. */
  Crossing crossingIn(Network network) {
    if (crossing != Crossing.AUTO) {
      return crossing;
    }
    if (network.interlayerEdgeCount() == 0) {
      return network.layers().count() > 1 ? Crossing.RELAX : Crossing.LINKS;
    }
    return network.switching() ? Crossing.SWITCHES : Crossing.LINKS;
  }

  /**
   * Rates a partition that numbers nodes and layers as the network does. State nodes that no flow
   * touches need no label.
   */
  public Value of(Network network, Partition partition) {
    LayerOrder states = LayerOrder.active(network);
    FlowGraph graph = Walk.on(network, states, this).flow(DetectionContext.of(0));
    return graph.valueOf(StateLabels.of(states, partition, graph::isIdle));
  }
}
