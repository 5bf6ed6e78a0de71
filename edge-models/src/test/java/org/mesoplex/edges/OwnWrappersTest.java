package org.mesoplex.edges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.PluginException;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;

/** A user's wrapper gives the right network, or an error. */
class OwnWrappersTest {
  private static final EdgeModel FRESH = new Dcsbm(0.3, new ConstantDegrees(6));
  private static final EdgeModel LASTING = new Persistent(FRESH, 0.9);

  private static Network draw(EdgeModel edges) {
    Layers layers = Layers.of(Aspect.ordered("time", 4), Aspect.unordered("kind", 2));
    Partition partition = Partition.of(Names.numbered(40), layers, new int[layers.count()][40]);
    return new Generator(new Workers(2)).generate(Model.planting(partition, edges), 1).network();
  }

  private static void assertBroken(EdgeModel model, String... words) {
    assertThatThrownBy(() -> draw(model))
        .isInstanceOf(PluginException.class)
        .hasMessageContainingAll(words)
        .hasMessageStartingWith("Plugin '" + OwnWrappersTest.class.getName());
  }

  @Test
  void andThenKeepsTheWrappedMemory() {
    EdgeModel wrapper =
        context ->
            context
                .prepare(LASTING)
                .andThen((layer, drawn, sink) -> drawn.edges().forEach(sink::add));
    assertThat(draw(wrapper)).isEqualTo(draw(LASTING));
  }

  @Test
  void aWrapperThatWouldLoseTheMemoryIsRefused() {
    assertBroken(context -> context.prepare(LASTING)::sample, "out of turn", "andThen");
    assertBroken(
        context -> {
          EdgeSampler base = context.prepare(LASTING);
          return (layer, sink) -> base.startPart().sample(layer, sink);
        },
        "out of turn");
  }

  private static final class Shared implements EdgeSampler {
    @Override
    public void sample(int layer, EdgeSink sink) {}

    @Override
    public Set<Integer> chainedAspects() {
      return Set.of(0);
    }
  }

  private record Growing(List<Integer> past) implements EdgeSampler {
    @Override
    public void sample(int layer, EdgeSink sink) {
      past.add(past.size() + 1);
      past.forEach(node -> sink.add(0, node));
    }

    @Override
    public Set<Integer> chainedAspects() {
      return Set.of(0);
    }

    @Override
    public EdgeSampler startPart() {
      return new Growing(new ArrayList<>());
    }
  }

  @Test
  void stateThatAllChainsWouldShareIsRefused() {
    assertBroken(context -> new Shared(), "startPart()");
    assertBroken(context -> new Shared().andThen((layer, drawn, sink) -> {}), "startPart()");
  }

  @Test
  void aRecordMayHoldTheStateOfAChain() {
    assertThat(draw(context -> new Growing(new ArrayList<>())).edgeCount())
        .isEqualTo(2 * (1 + 2 + 3 + 4));
  }

  @Test
  void twoPluginsOfOneNameNeedStreamsOfTheirOwn() {
    assertBroken(
        context -> {
          context.prepare(FRESH);
          return context.prepare(FRESH);
        },
        "'dcsbm' twice",
        "derive()");
    EdgeModel second =
        context -> {
          context.prepare(FRESH);
          return context.derive("second").prepare(FRESH);
        };
    assertThat(draw(second)).isNotEqualTo(draw(FRESH));
  }

  @Test
  void anEdgeInBothDirectionsIsRefused() {
    assertBroken(
        context ->
            (layer, sink) -> {
              sink.add(1, 2);
              sink.add(0, 3);
              sink.add(2, 1);
            },
        "(1, 2) twice or in both directions");
  }
}
