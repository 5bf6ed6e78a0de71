package org.mesoplex.nullmodels;

import java.util.List;
import org.mesoplex.core.plugin.PluginProvider;

/** Lists the built-in null distributions and supports. */
public final class NullModelPlugins implements PluginProvider {
  /** For {@link java.util.ServiceLoader}. */
  public NullModelPlugins() {}

  @Override
  public List<Class<?>> plugins() {
    return List.of(
        Uniform.class,
        Categorical.class,
        Dirichlet.class,
        FullSupport.class,
        DisjointSupport.class,
        RandomPresence.class,
        BirthDeath.class);
  }
}
