package org.mesoplex.examples.plugin;

import org.mesoplex.core.model.Support;
import org.mesoplex.core.network.Layers;
import org.mesoplex.testkit.SupportContract;

class SlidingWindowTest extends SupportContract {
  @Override
  protected Support support(int nodes, Layers layers) {
    return new SlidingWindow(2);
  }
}
