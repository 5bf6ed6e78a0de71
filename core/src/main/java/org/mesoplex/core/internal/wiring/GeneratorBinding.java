package org.mesoplex.core.internal.wiring;

import com.google.inject.Binder;
import com.google.inject.Module;
import java.util.List;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.internal.shared.OfferedService;
import org.mesoplex.core.plugin.PluginProvider;

/** Offers the generator to applications that require explicit bindings. */
public final class GeneratorBinding implements PluginProvider, Module {
  @Override
  public List<Class<?>> plugins() {
    return List.of();
  }

  @Override
  public void configure(Binder binder) {
    binder.install(new OfferedService(Generator.class));
  }
}
