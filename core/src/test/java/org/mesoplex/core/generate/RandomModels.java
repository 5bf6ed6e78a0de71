package org.mesoplex.core.generate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.model.Presence;
import org.mesoplex.core.model.Updates;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;

/** Small random models with mixed aspects, absent nodes and any valid layer-coupled tensor. */
final class RandomModels {
  static final EdgeModel NO_EDGES = context -> (layer, sink) -> {};

  /** Differs by layer and by node, and has enough labels for a wrong copy to show. */
  static final NullDistribution MANY_LABELS =
      context -> layer -> (node, bits) -> 100 * layer + node % 3 + (int) (bits >>> 58);

  private RandomModels() {}

  static Model layerCoupled(long seed) {
    Random random = new Random(seed);
    List<Aspect> aspects = new ArrayList<>();
    for (int a = random.nextInt(3); a >= 0; a--) {
      aspects.add(new Aspect("a" + a, 1 + random.nextInt(4), random.nextBoolean()));
    }
    double[][] rows = rows(Layers.of(aspects), random);
    boolean scaled = random.nextBoolean();
    DependencyStructure structure =
        (nodes, layers) ->
            new DependencyTensor() {
              @Override
              public void row(int layer, Row row) {
                IntStream.range(0, rows.length)
                    .forEach(source -> row.copy(source, rows[layer][source]));
              }

              @Override
              public double scale(int node) {
                return scaled ? node % 4 / 3.0 : 1;
              }
            };
    return Model.of(1 + random.nextInt(40), aspects, structure, MANY_LABELS, NO_EDGES)
        .withUpdates(new Updates(random.nextInt(12)))
        .withPresence(Presence.of(random.nextBoolean() ? 1 : random.nextDouble()));
  }

  private static double[][] rows(Layers layers, Random random) {
    double[][] rows = new double[layers.count()][layers.count()];
    for (int layer = 0; layer < rows.length; layer++) {
      double[] row = rows[layer];
      for (int source = 0; source < rows.length; source++) {
        row[source] = mayCopy(layers, source, layer) ? random.nextInt(3) : 0;
      }
      double factor =
          Math.min(1, 1.5 * random.nextDouble()) / Math.max(1, Arrays.stream(row).sum());
      Arrays.setAll(row, source -> row[source] * factor);
    }
    return rows;
  }

  private static boolean mayCopy(Layers layers, int source, int layer) {
    return source != layer
        && IntStream.range(0, layers.aspects().size())
            .noneMatch(
                a ->
                    layers.aspect(a).ordered()
                        && layers.coordinate(source, a) > layers.coordinate(layer, a));
  }

  static DependencyStructure allToAll(double p) {
    return (nodes, layers) ->
        (layer, row) ->
            IntStream.range(0, layers.count())
                .filter(s -> s != layer)
                .forEach(s -> row.copy(s, p / (layers.count() - 1)));
  }
}
