package org.mesoplex.formats.internal.wiring;

import com.google.inject.Binder;
import com.google.inject.Module;
import java.util.List;
import org.mesoplex.core.internal.shared.OfferedService;
import org.mesoplex.core.plugin.PluginProvider;
import org.mesoplex.formats.Formats;
import org.mesoplex.formats.model.Models;
import org.mesoplex.formats.run.RunWriter;
import org.mesoplex.formats.settings.Presets;

/** Binds or offers this module's services, for applications that require explicit bindings. */
public final class FormatBindings implements PluginProvider, Module {
  @Override
  public List<Class<?>> plugins() {
    return List.of();
  }

  @Override
  public void configure(Binder binder) {
    // Plugins and other services need these two, though an application may never name them.
    binder.bind(Formats.class);
    binder.bind(Presets.class);
    binder.install(new OfferedService(Models.class));
    binder.install(new OfferedService(RunWriter.class));
  }
}
