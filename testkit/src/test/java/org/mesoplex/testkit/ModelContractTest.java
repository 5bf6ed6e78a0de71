package org.mesoplex.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.PluginException;
import org.mesoplex.core.model.DegreeDistribution;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.random.RandomStream;

/** The contracts must fail for the faults that they are there to find. */
class ModelContractTest {
  private static EdgeModelContract contractOf(EdgeModel model) {
    return new EdgeModelContract() {
      @Override
      protected EdgeModel edgeModel(int nodes, Layers layers) {
        return model;
      }
    };
  }

  private static EdgeModel linkingZeroTo(ToIntFunction<EdgeContext> target) {
    return context ->
        (layer, sink) -> {
          int node = target.applyAsInt(context);
          Labels labels = context.labels(layer);
          if (node < labels.size() && labels.isPresent(0) && labels.isPresent(node)) {
            sink.add(0, node);
          }
        };
  }

  @Test
  void findsStateKeptBetweenRuns() {
    AtomicInteger calls = new AtomicInteger();
    EdgeModelContract contract = contractOf(linkingZeroTo(context -> calls.incrementAndGet() % 59));
    assertThatThrownBy(contract::oneSeedGivesOneResult)
        .isInstanceOf(AssertionError.class)
        .hasMessageMatching(
            "Take all .*: in layer 0, edge 0 should be \\(0, 1\\), but is \\(0, \\d+\\)");
  }

  @Test
  void findsLayersThatDependOnTheirNumber() {
    EdgeModelContract contract = contractOf(linkingZeroTo(context -> context.layers().count()));
    contract.oneSeedGivesOneResult();
    assertThatThrownBy(contract::aLongerRunStartsWithTheSameLayers)
        .isInstanceOf(AssertionError.class);
    assertThatThrownBy(contract::aStreamYieldsTheLayersOfALongerRun)
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void findsLoopsAndInvalidIds() {
    assertThatThrownBy(contractOf(linkingZeroTo(context -> 0))::hasNoLoopsOrRepeats)
        .hasMessageContaining("a loop");
    assertThatThrownBy(contractOf(context -> (layer, sink) -> sink.add(0, 1))::worksWithOneNode)
        .isInstanceOf(PluginException.class);
  }

  @Test
  void findsANullDrawThatIsNotPure() {
    NullDistributionContract contract =
        new NullDistributionContract() {
          @Override
          protected NullDistribution nullDistribution(int nodes, Layers layers) {
            return context ->
                layer -> {
                  RandomStream random = context.random(layer);
                  return (node, bits) -> random.nextInt(5);
                };
          }
        };
    assertThatThrownBy(contract::theFastPathAgreesWithTheLiteralProcess)
        .isInstanceOf(AssertionError.class)
        .hasMessageMatching(
            "A draw .*: in layer \\d, the label of node \\d+ should be \\d, but is \\d");
  }

  @Test
  void findsDegreesThatShareAnArray() {
    DegreeDistributionContract contract =
        new DegreeDistributionContract() {
          @Override
          protected DegreeDistribution degrees(int nodes, Layers layers) {
            double[] shared = new double[nodes];
            return context -> layer -> shared;
          }
        };
    assertThatThrownBy(contract::worksWithOneLayer).hasMessageContaining("new array");
  }
}
