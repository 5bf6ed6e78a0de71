package org.mesoplex.core.model;

import org.mesoplex.core.network.Layers;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;

/** What a plugin knows about the run that it is part of. Any thread may use it. */
public interface ModelContext {
  int nodes();

  Layers layers();

  /** Returns the root of this plugin's own random streams. */
  Seed seed();

  /** Starts this plugin's stream for a layer. Each call starts the same stream again. */
  default RandomStream random(int layer) {
    return layers().derive(seed(), layer).stream();
  }
}
