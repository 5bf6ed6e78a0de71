package org.mesoplex.examples.application;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.Workers;
import org.mesoplex.core.network.Partition;

class OfficeTest {
  private final Injector injector = Guice.createInjector(new OfficeModule());

  @Test
  void theAddedModelGetsItsService() {
    Partition teams = injector.getInstance(Office.class).twoWeeks().partition();
    assertThat(Office.kept(teams, 4, 7)).isGreaterThan(130);
    assertThat(Office.kept(teams, 4, 5)).isLessThan(100);
  }

  @Test
  void theOverriddenBindingHolds() {
    assertThat(injector.getInstance(Workers.class).threads()).isEqualTo(1);
  }
}
