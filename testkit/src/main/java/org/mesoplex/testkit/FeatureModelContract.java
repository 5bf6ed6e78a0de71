package org.mesoplex.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.GeneratedLayer;
import org.mesoplex.core.generate.Generation;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.FeatureModel;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Layers;

/** What every {@link FeatureModel} must do. Extend it in a test, and return yours. */
public abstract class FeatureModelContract extends ModelContract {
  protected abstract FeatureModel features(int nodes, Layers layers);

  @Override
  final Model model(int nodes, Layers layers) {
    return Model.of(nodes, layers.aspects(), CHAIN, THREE_LABELS, NO_EDGES)
        .withFeatures(features(nodes, layers));
  }

  @Test
  public void aLayerHasTheSameFeaturesWhenDrawnAlone() {
    for (Model model : models(NODES)) {
      List<GeneratedLayer> all = layersOf(model);
      Generation run = new Generator(new Workers(1)).prepare(model, Seeds.of(SEED));
      for (int layer = all.size() - 1; layer >= 0; layer--) {
        assertEquals(
            all.get(layer).features(),
            run.withoutEdges(layer).features(),
            "Take all randomness from the context's seed, by layer, and keep no state");
      }
    }
  }
}
