package org.mesoplex.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Module;
import com.google.inject.TypeLiteral;
import com.google.inject.name.Names;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import jakarta.inject.Qualifier;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.PluginException;
import org.mesoplex.core.detect.Contingency;
import org.mesoplex.core.detect.Score;

class ServicesTest {
  @Plugin(name = "counted", description = "Takes a generic service.")
  record Counted(@Injected Set<String> words) implements Score {
    @Override
    public double of(Contingency table) {
      return words.size();
    }
  }

  @Qualifier
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.PARAMETER)
  @interface Home {}

  @Plugin(name = "qualified", description = "Takes qualified services.")
  record Qualified(
      @Injected @Named("x") String standard,
      @Injected @com.google.inject.name.Named("y") String guice,
      @Injected @Home String own)
      implements Unscored {}

  @Plugin(name = "bare", description = "Takes a class that Guice could make.")
  record Bare(@Injected String text) implements Unscored {}

  @Plugin(name = "lazy", description = "Takes a provider of such a class.")
  record Lazy(@Injected Provider<String> text) implements Unscored {}

  @Plugin(name = "twice", description = "Has two qualifiers.")
  record Twice(@Injected @Named("x") @Home String text) implements Unscored {}

  interface Unscored extends Score {
    @Override
    default double of(Contingency table) {
      return 0;
    }
  }

  private static Score create(Module services) {
    return create(Counted.class, services);
  }

  private static Score create(Class<?> plugin, Module services) {
    return new MesoplexModule()
        .createInjector(services, binder -> MesoplexModule.addPlugin(binder, plugin))
        .getInstance(Catalog.class)
        .create(Score.class, plugin.getAnnotation(Plugin.class).name(), Map.of());
  }

  @Test
  void qualifiersChooseTheBinding() {
    Module texts =
        binder -> {
          binder.bind(String.class).toInstance("plain");
          binder.bindConstant().annotatedWith(Names.named("x")).to("a");
          binder.bindConstant().annotatedWith(Names.named("y")).to("b");
          binder.bindConstant().annotatedWith(Home.class).to("c");
        };
    assertThat(create(Qualified.class, texts)).isEqualTo(new Qualified("a", "b", "c"));
    assertThat(create(Bare.class, texts)).isEqualTo(new Bare("plain"));
    assertThatThrownBy(() -> create(Twice.class, texts)).hasMessageContaining("two qualifiers");
  }

  @Test
  void anUnboundStringIsAnError() {
    assertThatThrownBy(() -> create(Qualified.class, binder -> {}))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("'qualified'", "Named(", "\"x\"", "Bind it");
    assertThatThrownBy(() -> create(Bare.class, binder -> {}))
        .hasMessageContaining("java.lang.String, which no module provides");
    assertThatThrownBy(() -> create(Lazy.class, binder -> {}))
        .hasMessageContaining("no module provides");
  }

  @Test
  void aServiceIsFoundByItsGenericType() {
    assertThat(
            create(
                binder -> binder.bind(new TypeLiteral<Set<String>>() {}).toInstance(Set.of("a"))))
        .isEqualTo(new Counted(Set.of("a")));
  }

  @Test
  void aPluginMayBeAddedTwice() {
    Catalog catalog =
        new MesoplexModule()
            .createInjector(
                binder -> MesoplexModule.addPlugin(binder, Counted.class),
                binder -> MesoplexModule.addPlugin(binder, Counted.class))
            .getInstance(Catalog.class);
    assertThat(catalog.plugins(Score.class)).hasSize(1);
  }

  @Test
  void aMissingServiceIsToldFromOneThatFails() {
    assertThatThrownBy(() -> create(binder -> {})).hasMessageContaining("no module provides");
    Provider<Set<String>> failing =
        () -> {
          throw new IllegalStateException("no licence");
        };
    assertThatThrownBy(
            () ->
                create(
                    binder -> binder.bind(new TypeLiteral<Set<String>>() {}).toProvider(failing)))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll("'counted'", "no licence");
  }

  @Test
  void aClassThatAModuleLacksIsNamed() {
    assertThatThrownBy(
            () ->
                create(
                    binder -> {
                      throw new NoClassDefFoundError("a/B");
                    }))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("the class a.B is missing");
  }
}
