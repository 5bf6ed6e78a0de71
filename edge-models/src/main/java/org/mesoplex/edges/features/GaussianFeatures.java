package org.mesoplex.edges.features;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import org.mesoplex.core.model.FeatureModel;
import org.mesoplex.core.model.ModelContext;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;

/**
 * Each label has a normal random centre, the same in all layers, and a state node adds standard
 * normal noise to it. A node with several labels starts from the mean of their centres. O(1) a
 * value. Immutable.
 */
@Plugin(name = "gaussian", description = "A random centre for each community, plus unit noise.")
public record GaussianFeatures(
    @Param(
            description = "How many numbers a state node gets.",
            defaultValue = "8",
            min = 1,
            max = 10_000)
        int dimensions,
    @Param(
            description =
                "The root-mean-square distance between two centres, in units of the noise.",
            defaultValue = "1",
            min = 0,
            max = 1e9)
        double separation)
    implements FeatureModel {
  @Override
  public Sampler prepare(ModelContext context) {
    Seed ofCentres = context.seed().derive("centres");
    return (layer, labels, values) -> {
      Int2ObjectOpenHashMap<double[]> centres = new Int2ObjectOpenHashMap<>();
      Seed noise = context.layers().derive(context.seed().derive("noise"), layer);
      for (int node = labels.nextPresent(0); node >= 0; node = labels.nextPresent(node + 1)) {
        RandomStream random = noise.derive(node).stream();
        int start = node * dimensions;
        for (int k = 0; k < dimensions; k++) {
          values[start + k] = random.normal();
        }
        int count = labels.count(node);
        for (int index = 0; index < count; index++) {
          double[] centre =
              centres.computeIfAbsent(
                  labels.get(node, index), (int label) -> centre(ofCentres.derive(label).stream()));
          for (int k = 0; k < dimensions; k++) {
            values[start + k] += centre[k] / count;
          }
        }
      }
    };
  }

  private double[] centre(RandomStream random) {
    double deviation = separation / Math.sqrt(2.0 * dimensions);
    double[] centre = new double[dimensions];
    Arrays.setAll(centre, k -> deviation * random.normal());
    return centre;
  }
}
