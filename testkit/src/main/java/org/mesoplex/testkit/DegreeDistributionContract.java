package org.mesoplex.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mesoplex.core.model.DegreeDistribution;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.ExpectedDegrees;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.EdgeShape;
import org.mesoplex.core.network.Layers;

/** What every {@link DegreeDistribution} must do. Extend it, and give your distribution. */
public abstract class DegreeDistributionContract extends ModelContract {
  /** Returns the distribution, with settings that fit these nodes and layers. */
  protected abstract DegreeDistribution degrees(int nodes, Layers layers);

  @Override
  final Model model(int nodes, Layers layers) {
    return Model.of(
        nodes, layers.aspects(), CHAIN, THREE_LABELS, new Probe(degrees(nodes, layers)));
  }

  /** Shows each node's degree as the weight of a loop, so that results can be compared. */
  private record Probe(DegreeDistribution distribution) implements EdgeModel {
    @Override
    public EdgeShape shape() {
      return new EdgeShape(false, true, false);
    }

    @Override
    public EdgeSampler prepare(EdgeContext context) {
      ExpectedDegrees degrees = context.prepareDegrees(distribution);
      return (layer, sink) -> {
        double[] spoiled = degrees.layer(layer);
        double[] values = spoiled.clone();
        Arrays.fill(spoiled, degrees.mean(layer) + 1);
        assertArrayEquals(
            values, degrees.layer(layer), "Each call must return the same degrees in a new array");
        EdgeList.Builder loops = EdgeList.builder(layer);
        IntStream.range(0, values.length)
            .filter(context.labels(layer)::isPresent)
            .forEach(node -> loops.add(node, node).weight(values[node]));
        sink.add(loops.build());
      };
    }
  }
}
