package org.mesoplex.dependencies;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.EventModel;
import org.mesoplex.core.model.Matrix;
import org.mesoplex.core.network.Layers;
import org.mesoplex.dependencies.events.Birth;
import org.mesoplex.dependencies.events.Death;
import org.mesoplex.dependencies.events.Merge;
import org.mesoplex.dependencies.events.RandomEvents;
import org.mesoplex.dependencies.events.Split;
import org.mesoplex.testkit.DependencyStructureContract;
import org.mesoplex.testkit.EventModelContract;

/** Each plugin of this module inherits the contract of its kind. */
class ContractsTest {
  @Test
  void everyPluginHasAContract() {
    assertThat(Arrays.stream(ContractsTest.class.getDeclaredClasses()).map(Class::getSimpleName))
        .containsAll(
            new DependencyPlugins()
                .plugins().stream().map(type -> "Of" + type.getSimpleName()).toList());
  }

  @Nested
  class OfIndependent extends DependencyStructureContract {
    @Override
    protected DependencyStructure structure(int nodes, Layers layers) {
      return new Independent();
    }
  }

  @Nested
  class OfTemporal extends DependencyStructureContract {
    @Override
    protected DependencyStructure structure(int nodes, Layers layers) {
      return new Temporal(List.of(0.8), layers.count() > 1 ? List.of(2) : List.of(), 0.1);
    }

    @Override
    protected boolean worksUnordered() {
      return false;
    }
  }

  @Nested
  class OfMultiplex extends DependencyStructureContract {
    @Override
    protected DependencyStructure structure(int nodes, Layers layers) {
      return new Multiplex(0.8);
    }

    @Override
    protected boolean worksOrdered() {
      return false;
    }
  }

  @Nested
  class OfBlockMultiplex extends DependencyStructureContract {
    @Override
    protected DependencyStructure structure(int nodes, Layers layers) {
      return new BlockMultiplex(0.7, 0.1, Math.min(2, layers.count()));
    }

    @Override
    protected boolean worksOrdered() {
      return false;
    }
  }

  @Nested
  class OfMultiAspect extends DependencyStructureContract {
    @Override
    protected DependencyStructure structure(int nodes, Layers layers) {
      return new MultiAspect(0.9, Map.of());
    }
  }

  @Nested
  class OfMemory extends DependencyStructureContract {
    @Override
    protected DependencyStructure structure(int nodes, Layers layers) {
      return Memory.byLag(0.4, 0, 0.3);
    }

    @Override
    protected boolean worksUnordered() {
      return false;
    }
  }

  @Nested
  class OfNodeVarying extends DependencyStructureContract {
    @Override
    protected DependencyStructure structure(int nodes, Layers layers) {
      return new NodeVarying(
          new MultiAspect(0.5, Map.of()),
          IntStream.range(0, nodes).mapToDouble(node -> node % 3).toArray());
    }
  }

  @Nested
  class OfLayerMatrix extends DependencyStructureContract {
    @Override
    protected DependencyStructure structure(int nodes, Layers layers) {
      double[][] p = new double[layers.count()][layers.count()];
      for (int layer = 1; layer < p.length; layer++) {
        p[0][layer] = 0.7;
      }
      return new LayerMatrix(Matrix.of(p));
    }

    @Override
    protected boolean isEndless() {
      return false;
    }
  }

  @Nested
  class OfStateNodeTensor extends DependencyStructureContract {
    @Override
    protected DependencyStructure structure(int nodes, Layers layers) {
      List<String> header = new ArrayList<>(List.of("source", "target", "p"));
      layers
          .aspects()
          .forEach(
              aspect ->
                  header.addAll(List.of("source_" + aspect.name(), "target_" + aspect.name())));
      List<double[]> rows = new ArrayList<>();
      for (int entry = nodes; entry < nodes * layers.count(); entry++) {
        double[] row =
            Arrays.copyOf(new double[] {(entry + 1) % nodes, entry % nodes, 0.7}, header.size());
        for (int a = 0; a < layers.aspects().size(); a++) {
          row[4 + 2 * a] = layers.coordinate(entry / nodes, a);
        }
        rows.add(row);
      }
      return new StateNodeTensor(Table.of(header, rows.toArray(double[][]::new)));
    }
  }

  @Nested
  class OfMerge extends EventModelContract {
    @Override
    protected EventModel events() {
      return new Merge(1, List.of(0, 2));
    }
  }

  @Nested
  class OfSplit extends EventModelContract {
    @Override
    protected EventModel events() {
      return new Split(2, 0);
    }
  }

  @Nested
  class OfBirth extends EventModelContract {
    @Override
    protected EventModel events() {
      return new Birth(1, 0.3);
    }
  }

  @Nested
  class OfDeath extends EventModelContract {
    @Override
    protected EventModel events() {
      return new Death(2, 1);
    }
  }

  @Nested
  class OfRandomEvents extends EventModelContract {
    @Override
    protected EventModel events() {
      return new RandomEvents(0.2, 0.2, 0.1, 0.1, null);
    }
  }
}
