package org.mesoplex.core.plugin;

import java.util.List;

/**
 * The class loaders of the class path and of each plugin jar, for finding their resources.
 * Immutable.
 */
public record PluginLoaders(List<ClassLoader> all) {
  public PluginLoaders {
    all = List.copyOf(all);
  }
}
