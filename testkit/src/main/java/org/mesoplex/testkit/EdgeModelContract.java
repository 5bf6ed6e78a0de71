package org.mesoplex.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Layers;

/** What every {@link EdgeModel} must do. Extend it, and give your model. Labels run from 0 to 2. */
public abstract class EdgeModelContract extends ModelContract {
  /** Returns the model, with settings that fit these nodes and layers. */
  protected abstract EdgeModel edgeModel(int nodes, Layers layers);

  /**
   * Tells whether the model promises no loops, and no event twice. No model may emit an edge twice.
   */
  protected boolean isSimple() {
    return true;
  }

  @Override
  final Model model(int nodes, Layers layers) {
    return Model.of(nodes, layers.aspects(), CHAIN, THREE_LABELS, edgeModel(nodes, layers));
  }

  @Test
  public void hasNoLoopsOrRepeats() {
    assumeTrue(isSimple());
    for (Model model :
        Stream.of(1, 2, 7, NODES).flatMap(nodes -> models(nodes).stream()).toList()) {
      layersOf(model).forEach(layer -> layer.edges().forEach(EdgeModelContract::assertSimple));
    }
  }

  /** Fails if some edges hold a loop, or the same edge or event twice. */
  public static void assertSimple(EdgeList edges) {
    LayerPair pair = edges.pair();
    Set<List<Number>> seen = new HashSet<>();
    for (int e = 0; e < edges.size(); e++) {
      int source = edges.source(e);
      int target = edges.target(e);
      boolean swap = source > target && !pair.directed() && !pair.isInterlayer();
      assertTrue(
          pair.isInterlayer() || source != target,
          () -> "a loop at node " + source + " in " + pair);
      assertTrue(
          seen.add(List.of(swap ? target : source, swap ? source : target, edges.timestamp(e))),
          () -> "(" + source + ", " + target + ") stands twice in " + pair);
    }
  }
}
