package org.mesoplex.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.Presence;
import org.mesoplex.core.model.PresenceModel;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;

/** What every {@link PresenceModel} must do. Extend it in a test, and return yours. */
public abstract class PresenceModelContract extends ModelContract {
  protected abstract PresenceModel presence(int nodes, Layers layers);

  @Override
  final Model model(int nodes, Layers layers) {
    return Model.of(nodes, layers.aspects(), CHAIN, THREE_LABELS, NO_EDGES)
        .withPresence(Presence.by(presence(nodes, layers)));
  }

  /** A presence model may leave out any node, so only the layer is checked. */
  @Test
  @Override
  public void worksWithOneLayer() {
    assertEquals(
        1, layersOf(model(NODES, Layers.of(new Aspect("layer", 1, worksOrdered())))).size());
  }
}
