package org.mesoplex.examples.application;

import com.google.inject.AbstractModule;
import com.google.inject.util.Modules;
import org.mesoplex.core.Workers;
import org.mesoplex.core.plugin.MesoplexModule;

/** Wires the application. */
public final class OfficeModule extends AbstractModule {
  @Override
  protected void configure() {
    // Mesoplex binds Workers to all cores. This application wants it on one.
    install(
        Modules.override(new MesoplexModule())
            .with(binder -> binder.bind(Workers.class).toInstance(new Workers(1))));
    MesoplexModule.addPlugin(binder(), Workdays.class);
    bind(Calendar.class).toInstance(day -> day % 7 >= 5);
  }
}
