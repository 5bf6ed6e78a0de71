package org.mesoplex.core.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.TypeLiteral;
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

  private static Score create(com.google.inject.Module services) {
    return new MesoplexModule()
        .createInjector(services, binder -> MesoplexModule.addPlugin(binder, Counted.class))
        .getInstance(Catalog.class)
        .create(Score.class, "counted", Map.of());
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
    jakarta.inject.Provider<Set<String>> failing =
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
