package org.mesoplex.nullmodels;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.model.PresenceModel;
import org.mesoplex.core.model.Support;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.nullmodels.presence.Lifetimes;
import org.mesoplex.nullmodels.presence.PresenceFromFile;
import org.mesoplex.testkit.NullDistributionContract;
import org.mesoplex.testkit.PresenceModelContract;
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

  @Nested
  class OfPowerLawSizes extends NullDistributionContract {
    @Override
    protected NullDistribution nullDistribution(int nodes, Layers layers) {
      return new PowerLawSizes(1.5, 5, 30);
    }
  }

  @Nested
  class OfSizedSupport extends SupportContract {
    @Override
    protected Support support(int nodes, Layers layers) {
      return new SizedSupport(PerLayer.of(3), true);
    }
  }

  @Nested
  class OfLifetimes extends PresenceModelContract {
    @Override
    protected PresenceModel presence(int nodes, Layers layers) {
      return new Lifetimes(0.3, 0.2);
    }

    @Override
    protected boolean worksUnordered() {
      return false;
    }
  }

  @Nested
  class OfPresenceFromFile extends PresenceModelContract {
    @Override
    protected PresenceModel presence(int nodes, Layers layers) {
      return new PresenceFromFile(
          Table.of(
              Stream.concat(Stream.of("node"), layers.aspects().stream().map(Aspect::name))
                  .toList(),
              IntStream.range(0, layers.count())
                  .mapToObj(
                      layer ->
                          DoubleStream.concat(
                                  DoubleStream.of(layer % nodes),
                                  IntStream.range(0, layers.aspects().size())
                                      .mapToDouble(a -> layers.coordinate(layer, a)))
                              .toArray())
                  .toArray(double[][]::new)));
    }

    @Override
    protected boolean isEndless() {
      return false;
    }
  }
}
