package org.mesoplex.examples.plugin;

import java.util.List;
import org.mesoplex.core.plugin.PluginProvider;

/** Lists this jar's plugins. META-INF/services names it. */
public final class ExamplePlugins implements PluginProvider {
  @Override
  public List<Class<?>> plugins() {
    return List.of(SlidingWindow.class, Star.class, SmallWorld.class, Ring.class);
  }
}
