package org.mesoplex.detection.infer;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import org.mesoplex.core.InputException;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.GroundTruth;
import org.mesoplex.core.detect.Oracle;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.core.random.RandomStream;

/**
 * The sampler of {@link Infer}, given the true parameters and started from the planted partition.
 * Its result estimates the most that any method can recover where edges come from {@code dcsbm}. It
 * is a yardstick for experiments, not a method.
 *
 * <p>It takes the copying probabilities and null distributions from the truth, and the μ of most
 * likelihood under the planted partition. Where the partition was given, or nodes copy from other
 * nodes, it takes the copying probabilities that fit the planted partition best. A sweep takes
 * O(edges + state nodes x communities). Immutable.
 */
@Plugin(
    name = "oracle",
    description =
        "For experiments only, and not a method: infer's sampler, told the true parameters and"
            + " started from the planted partition. It shows the best possible.")
public record PlantedOracle(
    @Param(
            description = Infer.SWEEPS,
            defaultValue = "" + Inference.DEFAULT_SWEEPS,
            min = 2,
            max = Infer.MOST_SWEEPS)
        int sweeps)
    implements Oracle {
  private static final int FITTING_STEPS = 30;

  public PlantedOracle {
    Infer.requireSweeps(sweeps);
  }

  /** Makes the oracle that averages 100 sweeps. */
  public PlantedOracle() {
    this(Inference.DEFAULT_SWEEPS);
  }

  @Override
  public Detector given(GroundTruth truth) {
    return (network, context) -> sample(truth, SimpleLayers.of(network), context);
  }

  private Detection sample(GroundTruth truth, SimpleLayers graph, DetectionContext context) {
    if (!truth.planted().stateNodes().equals(graph.stateNodes())) {
      throw new InputException("The oracle was given the truth of another network.");
    }
    RandomStream random = context.seed().stream();
    Int2IntOpenHashMap numberOf = new Int2IntOpenHashMap();
    Labelling labelling = planted(truth.planted(), graph, numberOf);
    double[] nulls =
        truth.nulls().isEmpty() || numberOf.isEmpty()
            ? Nulls.ofSizes(labelling, LayerGroups.single(graph.layers())).draw(0, random)
            : TrueParameters.nulls(truth.nulls(), numberOf, graph.nodes(), random);
    DependencyTensor tensor = truth.dependencies();
    CopyRules known = tensor == null ? null : TrueParameters.rules(tensor, graph.layers());
    CopyRules rules = known != null ? known : fitted(labelling, nulls, random);
    Marginals marginals = new Marginals(labelling);
    // The first sweeps still remember the planted labels, which no method could.
    for (int sweep = -sweeps / 2; sweep < sweeps; sweep++) {
      context.checkpoint();
      Statistics seen =
          sweep % 2 == 0 ? new Statistics(rules, graph.layerCount(), labelling.count()) : null;
      Sweep.run(labelling, rules, nulls, random, sweep < 0 ? null : marginals, seen);
    }
    return marginals
        .decide(graph, LayerGroups.single(graph.layers()))
        .withNote("This is an oracle: it was told the planted partition and the true parameters.");
  }

  private static Labelling planted(
      Partition planted, SimpleLayers graph, Int2IntOpenHashMap numberOf) {
    int[] labels =
        graph.labelEach(
            (node, layer) ->
                numberOf.computeIfAbsent(planted.label(node, layer), key -> numberOf.size()));
    if ((long) numberOf.size() * graph.size() > Marginals.MOST_CELLS) {
      throw new InputException(
          "The oracle takes at most "
              + Marginals.MOST_CELLS
              + " state nodes times communities. Use a smaller model.");
    }
    return Labelling.fitted(graph, labels, false);
  }

  private static CopyRules fitted(Labelling labelling, double[] nulls, RandomStream random) {
    Copying copying = new Copying(labelling.graph().layers());
    LayerGroups groups = LayerGroups.find(labelling);
    for (int step = 0; step < FITTING_STEPS; step++) {
      CopyRules rules = copying.rules();
      copying.learn(rules, Sweep.observe(labelling, rules, nulls, random), groups);
    }
    return copying.rules();
  }
}
