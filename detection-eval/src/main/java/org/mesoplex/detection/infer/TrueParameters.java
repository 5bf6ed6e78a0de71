package org.mesoplex.detection.infer;

import it.unimi.dsi.fastutil.ints.Int2DoubleAVLTreeMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.model.LabelDistribution;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.random.RandomStream;

/** Puts the parameters that a network was drawn from into the sampler's terms. */
final class TrueParameters {
  private static final int NULL_DRAWS = 4096;
  private static final double LEAST_PROBABILITY = 1e-9;

  private TrueParameters() {}

  /** Returns the rules of a tensor, or null if some node has entries of its own. */
  static @Nullable CopyRules rules(DependencyTensor tensor, Layers layers) {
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
        // Filtering along a path needs each layer to hear of that path through its last layer
        // alone.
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
    return builder.build(tensor::scale);
  }

  private static boolean suitsPaths(Layers layers, int aspect, int layer, int source) {
    return source == layer - layers.stride(aspect)
        || layers.coordinate(source, aspect) == layers.coordinate(layer, aspect);
  }

  private static final class Entries implements DependencyTensor.Row {
    final Int2DoubleAVLTreeMap weights = new Int2DoubleAVLTreeMap();
    boolean nodeSpecific;

    @Override
    public void copy(int sourceLayer, double probability) {
      if (probability > 0) {
        weights.addTo(sourceLayer, probability);
      }
    }

    @Override
    public void copy(int node, int sourceNode, int sourceLayer, double probability) {
      nodeSpecific |= probability > 0;
    }
  }

  /**
   * Returns the null distributions by layer and label, averaged over nodes. A distribution can only
   * be drawn from, so its probabilities are counted, to within about 0.01.
   *
   * @param numberOf the sampler's number for each planted label. Labels that nobody holds are left
   *     out
   */
  static double[] nulls(
      List<LabelDistribution> nulls, Int2IntMap numberOf, int nodes, RandomStream random) {
    int count = numberOf.size();
    double[] probabilities = new double[nulls.size() * count];
    Arrays.fill(probabilities, LEAST_PROBABILITY);
    for (int layer = 0; layer < nulls.size(); layer++) {
      for (int draw = 0; draw < NULL_DRAWS; draw++) {
        int label =
            numberOf.getOrDefault(nulls.get(layer).draw(draw % nodes, random.nextLong()), -1);
        if (label >= 0) {
          probabilities[layer * count + label] += 1.0 / NULL_DRAWS;
        }
      }
    }
    return probabilities;
  }
}
