package org.mesoplex.examples.plugin;

import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.network.Layers;
import org.mesoplex.testkit.EdgeModelContract;

class SmallWorldTest extends EdgeModelContract {
  @Override
  protected EdgeModel edgeModel(int nodes, Layers layers) {
    return new SmallWorld(3, 0.2);
  }
}
