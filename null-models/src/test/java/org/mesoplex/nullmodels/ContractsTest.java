package org.mesoplex.nullmodels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.model.Support;
import org.mesoplex.core.network.Layers;
import org.mesoplex.testkit.NullDistributionContract;
import org.mesoplex.testkit.SupportContract;

/** Each plugin of this module inherits the contract of its kind. */
class ContractsTest {
  @Test
  void everyPluginHasAContract() {
    assertThat(Arrays.stream(ContractsTest.class.getDeclaredClasses()).map(Class::getSimpleName))
        .containsAll(
            new NullModelPlugins()
                .plugins().stream().map(type -> "Of" + type.getSimpleName()).toList());
  }

  @Nested
  class OfUniform extends NullDistributionContract {
    @Override
    protected NullDistribution nullDistribution(int nodes, Layers layers) {
      return new Uniform(4);
    }
  }

  @Nested
  class OfCategorical extends NullDistributionContract {
    @Override
    protected NullDistribution nullDistribution(int nodes, Layers layers) {
      return new Categorical(0.5, 0, 0.3, 0.2);
    }
  }

  @Nested
  class OfDirichlet extends NullDistributionContract {
    @Override
    protected NullDistribution nullDistribution(int nodes, Layers layers) {
      return new Dirichlet(6, 0.5, new RandomPresence(0.6));
    }
  }

  @Nested
  class OfFullSupport extends SupportContract {
    @Override
    protected Support support(int nodes, Layers layers) {
      return new FullSupport();
    }
  }

  @Nested
  class OfDisjointSupport extends SupportContract {
    @Override
    protected Support support(int nodes, Layers layers) {
      return new DisjointSupport();
    }
  }

  @Nested
  class OfRandomPresence extends SupportContract {
    @Override
    protected Support support(int nodes, Layers layers) {
      return new RandomPresence(0.2);
    }
  }

  @Nested
  class OfBirthDeath extends SupportContract {
    @Override
    protected Support support(int nodes, Layers layers) {
      return new BirthDeath(0.7, 0.6);
    }

    @Override
    protected boolean worksUnordered() {
      return false;
    }
  }
}
