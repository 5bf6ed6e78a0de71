package org.mesoplex.detection.internal.infer.prior;

import it.unimi.dsi.fastutil.ints.Int2DoubleAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.detect.GroundTruth;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.model.LabelDistribution;
import org.mesoplex.core.model.LabelProbabilities;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;
import org.mesoplex.detection.internal.infer.Cells;

/** Puts the law that a partition was drawn from into the sampler's terms. */
public final class TruePrior {
  private static final int NULL_DRAWS = 4096;
  private static final double LEAST_PROBABILITY = 1e-9;

  private TruePrior() {}

  /** Returns the rules of a tensor, or null if some node has entries of its own. */
  public static @Nullable UpdateRules rules(DependencyTensor tensor, StateNodes present) {
    Layers layers = present.layers();
    List<Entries> rows = new ArrayList<>();
    int pathAspect = RulesBuilder.longest(layers, true);
    for (int layer = 0; layer < layers.count(); layer++) {
      Entries row = new Entries();
      tensor.row(layer, row);
      if (row.nodeSpecific) {
        return null;
      }
      rows.add(row);
      for (int source : row.weights.keySet().toIntArray()) {
        if (pathAspect >= 0 && !suitsPaths(layers, pathAspect, layer, source)) {
          pathAspect = -1;
        }
      }
    }
    RulesBuilder builder = new RulesBuilder(layers, pathAspect);
    for (int layer = 0; layer < layers.count(); layer++) {
      for (Int2DoubleMap.Entry entry : rows.get(layer).weights.int2DoubleEntrySet()) {
        builder.copy(layer, entry.getIntKey(), entry.getDoubleValue());
      }
    }
    int stride = pathAspect < 0 ? 1 : layers.stride(pathAspect);
    UpdateRules.Bridge bridge =
        (node, earlier, layer) -> {
          double keeps = 1;
          for (int step = layer; step > earlier && keeps > 0; step -= stride) {
            boolean there = present.contains(node, step - stride);
            keeps *= there ? rows.get(step).againstNull(step - stride, tensor.scale(node)) : 0;
          }
          return keeps;
        };
    return builder.build(bridge, tensor::scale, true);
  }

  /** Filtering along a path needs each layer to hear of that path through its last layer alone. */
  private static boolean suitsPaths(Layers layers, int aspect, int layer, int source) {
    return source == layer - layers.stride(aspect)
        || layers.coordinate(source, aspect) == layers.coordinate(layer, aspect);
  }

  private static final class Entries implements DependencyTensor.Row {
    final Int2DoubleAVLTreeMap weights = new Int2DoubleAVLTreeMap();
    double total;
    boolean nodeSpecific;

    @Override
    public void copy(int sourceLayer, double probability) {
      if (probability > 0) {
        weights.addTo(sourceLayer, probability);
        total += probability;
      }
    }

    @Override
    public void copy(int node, int sourceNode, int sourceLayer, double probability) {
      nodeSpecific |= probability > 0;
    }

    /** Returns the probability of one source, given that it or the null distribution is chosen. */
    double againstNull(int source, double scale) {
      double weight = scale * weights.get(source);
      return weight == 0 ? 0 : weight / (weight + Math.max(0, 1 - scale * total));
    }
  }

  /** Tells whether the same random bits give some nodes other labels than others. */
  private static boolean dependOnTheNode(List<LabelDistribution> nulls, int nodes) {
    RandomStream random = Seed.of(0).stream();
    for (LabelDistribution law : nulls) {
      for (int node = 1; node < nodes && law.probabilities().isEmpty(); node++) {
        long bits = random.nextLong();
        if (law.draw(node, bits) != law.draw(0, bits)) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Returns the null distributions, averaged over nodes. A distribution can only be drawn from, so
   * its probabilities are counted, to within about 0.01.
   *
   * @param numberOf the sampler's number for each label, below {@code count}; or -1 to leave it out
   */
  public static Nulls nulls(
      List<LabelDistribution> laws,
      IntUnaryOperator numberOf,
      int count,
      int nodes,
      RandomStream random) {
    List<LabelProbabilities> stated =
        laws.stream().flatMap(law -> law.probabilities().stream()).toList();
    if (stated.size() == laws.size()) {
      return statedNulls(stated, numberOf);
    }
    int draws = Math.max(NULL_DRAWS, nodes);
    Cells drawn = new Cells(laws.size(), count, (long) laws.size() * Math.min(draws, count));
    for (int layer = 0; layer < laws.size(); layer++) {
      for (int draw = 0; draw < draws; draw++) {
        int label = numberOf.applyAsInt(laws.get(layer).draw(draw % nodes, random.nextLong()));
        if (label >= 0) {
          drawn.add(layer, label);
        }
      }
    }
    return (layer, label) -> LEAST_PROBABILITY + (double) drawn.count(layer, label) / draws;
  }

  private static Nulls statedNulls(List<LabelProbabilities> laws, IntUnaryOperator numberOf) {
    Long2DoubleOpenHashMap stated = new Long2DoubleOpenHashMap();
    for (int layer = 0; layer < laws.size(); layer++) {
      LabelProbabilities law = laws.get(layer);
      for (int entry = 0; entry < law.size(); entry++) {
        int label = numberOf.applyAsInt(law.label(entry));
        if (label >= 0) {
          stated.addTo((long) layer << Integer.SIZE | label, law.probability(entry));
        }
      }
    }
    return (layer, label) -> LEAST_PROBABILITY + stated.get((long) layer << Integer.SIZE | label);
  }

  private static Optional<String> unknownPart(Model model) {
    if (model.events() != null) {
      return Optional.of("events change labels, which the oracle does not know");
    }
    if (model.overlap() != null) {
      return Optional.of("communities overlap, and the oracle finds partitions");
    }
    return Optional.ofNullable(model.features())
        .map(features -> "features tell of the labels, and the oracle does not read them");
  }

  /** Returns what of the law of the labels the sampler cannot be told, as a clause. */
  public static Optional<String> shortfall(GroundTruth truth) {
    DependencyTensor tensor = truth.dependencies();
    if (tensor == null || truth.nulls().isEmpty()) {
      return Optional.of("the partition was given, so its law is not known");
    }
    Optional<String> unknown = Optional.ofNullable(truth.model()).flatMap(TruePrior::unknownPart);
    if (unknown.isPresent()) {
      return unknown;
    }
    Partition planted = truth.planted();
    if (rules(tensor, StateNodes.all(planted.nodes(), planted.layers())) == null) {
      return Optional.of("nodes copy by rules of their own, which the oracle does not know");
    }
    return dependOnTheNode(truth.nulls(), planted.nodes().size())
        ? Optional.of("the null distribution depends on the node, which the oracle cannot use")
        : Optional.empty();
  }
}
