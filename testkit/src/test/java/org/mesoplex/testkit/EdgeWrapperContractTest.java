package org.mesoplex.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.EdgeWrapper;
import org.mesoplex.core.model.WrappingSampler;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Layers;

/** The contract must fail for each thing that a wrapper can forget. */
class EdgeWrapperContractTest {
  private record Wrapper(EdgeModel base, BiFunction<EdgeSampler, Layers, EdgeSampler> wrap)
      implements EdgeWrapper {
    @Override
    public EdgeSampler prepare(EdgeContext context) {
      return wrap.apply(context.prepare(base), context.layers());
    }
  }

  private static EdgeSampler remembering(EdgeSampler base, Layers layers) {
    return new WrappingSampler(
        layers,
        base,
        layers.firstOrdered(),
        () -> (layer, wrapped, sink) -> wrapped.apply(layer).edges().forEach(sink::add));
  }

  private static EdgeWrapperContract contractOf(UnaryOperator<EdgeModel> wrap) {
    return new EdgeWrapperContract() {
      @Override
      protected EdgeModel wrapper(EdgeModel base, int nodes, Layers layers) {
        return wrap.apply(base);
      }
    };
  }

  @Nested
  class OfASoundWrapper extends EdgeWrapperContract {
    @Override
    protected EdgeModel wrapper(EdgeModel base, int nodes, Layers layers) {
      return new Wrapper(base, EdgeWrapperContractTest::remembering);
    }
  }

  @Test
  void findsAForgottenShapeAndAdvice() {
    EdgeWrapperContract contract =
        contractOf(base -> context -> remembering(context.prepare(base), context.layers()));
    contract.keepsNodeAttributes();
    assertThatThrownBy(contract::keepsOrRefusesWeights).hasMessageContaining("shape() lacks");
    assertThatThrownBy(contract::keepsOrRefusesTimestamps).hasMessageContaining("shape() lacks");
    assertThatThrownBy(contract::keepsOrRefusesEdgesBetweenLayers)
        .hasMessageContaining("shape() lacks");
    assertThatThrownBy(contract::givesAdviceThatFits).hasMessageContaining("advice()");
  }

  @Test
  void findsForgottenAttributesEstimatesAndMemory() {
    EdgeWrapperContract contract =
        contractOf(base -> new Wrapper(base, (sampler, layers) -> sampler::sample));
    contract.keepsOrRefusesWeights();
    assertThatThrownBy(contract::keepsNodeAttributes).hasMessageContaining("nodes.csv");
    assertThatThrownBy(contract::keepsEstimates).hasMessageContaining("expectedEdges()");
    assertThatThrownBy(contract::keepsOrRefusesMemory).hasMessageContaining("out of turn");
  }

  @Test
  void findsEdgesThatAreCopiedByTheirEndsAlone() {
    EdgeSampler.Step ends =
        (layer, drawn, sink) -> {
          EdgeList within = drawn.edges().get(0);
          for (int e = 0; e < within.size(); e++) {
            sink.add(within.source(e), within.target(e));
          }
        };
    EdgeWrapperContract contract =
        contractOf(base -> new Wrapper(base, (sampler, layers) -> sampler.andThen(ends)));
    assertThatThrownBy(contract::keepsOrRefusesWeights).hasMessageContaining("lost");
    assertThatThrownBy(contract::keepsOrRefusesDirections).hasMessageContaining("lost");
    assertThatThrownBy(contract::keepsOrRefusesEdgesBetweenLayers).hasMessageContaining("lost");
  }

  @Test
  void aWrappingSamplerDoesNotForgetInSilence() {
    EdgeWrapperContract contract =
        contractOf(
            base -> new Wrapper(base, (sampler, layers) -> remembering(sampler, layers)::sample));
    assertThatThrownBy(contract::oneSeedGivesOneResult)
        .hasMessageContaining("without those before");
  }
}
