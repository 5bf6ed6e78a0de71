package org.mesoplex.dependencies;

import java.util.List;
import org.mesoplex.core.plugin.PluginProvider;

/** Lists the built-in dependency structures. */
public final class DependencyPlugins implements PluginProvider {
  /** For {@link java.util.ServiceLoader}. */
  public DependencyPlugins() {}

  @Override
  public List<Class<?>> plugins() {
    return List.of(
        Independent.class,
        Temporal.class,
        Multiplex.class,
        BlockMultiplex.class,
        MultiAspect.class,
        Memory.class,
        LayerMatrix.class,
        NodeVarying.class,
        StateNodeTensor.class);
  }
}
