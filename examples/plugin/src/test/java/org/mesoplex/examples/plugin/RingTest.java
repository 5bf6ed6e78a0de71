package org.mesoplex.examples.plugin;

import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.network.Layers;
import org.mesoplex.testkit.EdgeModelContract;

class RingTest extends EdgeModelContract {
  @Override
  protected EdgeModel edgeModel(int nodes, Layers layers) {
    return new Ring(5, 0.3, 0.2, 10);
  }
}
