package org.mesoplex.examples.plugin;

import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.network.Layers;
import org.mesoplex.testkit.DependencyStructureContract;

class StarTest extends DependencyStructureContract {
  @Override
  protected DependencyStructure structure(int nodes, Layers layers) {
    return new Star(0.8);
  }
}
