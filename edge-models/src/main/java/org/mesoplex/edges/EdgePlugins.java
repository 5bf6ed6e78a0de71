package org.mesoplex.edges;

import java.util.List;
import org.mesoplex.core.plugin.PluginProvider;

/** Lists the built-in edge models and degree distributions. */
public final class EdgePlugins implements PluginProvider {
  /** For {@link java.util.ServiceLoader}. */
  public EdgePlugins() {}

  @Override
  public List<Class<?>> plugins() {
    return List.of(
        NoEdges.class,
        Dcsbm.class,
        Sbm.class,
        MultilayerDcsbm.class,
        Spatial.class,
        Latent.class,
        Weighted.class,
        Persistent.class,
        Bursty.class,
        Clustered.class,
        PowerLaw.class,
        ConstantDegrees.class,
        DegreesFromFile.class,
        CorrelatedDegrees.class);
  }
}
