package org.mesoplex.core.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Workers;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.Presence;
import org.mesoplex.core.model.Updates;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Partition;

class BackwardWalkTest {
  private static final Generator WALK = new Generator(new Workers(1));

  private static Partition sample(Generator generator, Model model, long seed) {
    return generator.prepare(model, Seeds.of(seed)).partition();
  }

  private static Model multiplex(int nodes, int layers, double p) {
    return Model.of(
        nodes,
        List.of(Aspect.unordered("layer", layers)),
        RandomModels.allToAll(p),
        RandomModels.MANY_LABELS,
        RandomModels.NO_EDGES);
  }

  @Property(tries = 500, seed = "1")
  void equalsTheLiteralProcess(@ForAll long modelSeed, @ForAll long seed) {
    Model model = RandomModels.layerCoupled(modelSeed);
    assertThat(sample(WALK, model, seed)).isEqualTo(sample(WALK.withLiteralProcess(), model, seed));
  }

  @Property(tries = 100, seed = "2")
  void equalsTheLiteralProcessFromAnInitialPartition(@ForAll long modelSeed, @ForAll long seed) {
    Model free = RandomModels.layerCoupled(modelSeed);
    Partition start = sample(WALK, free.withPresence(Presence.ALL), seed + 1);
    Model model = free.withInitialPartition(start);
    assertThat(sample(WALK, model, seed)).isEqualTo(sample(WALK.withLiteralProcess(), model, seed));
    assertThat(sample(WALK, model.withPresence(Presence.ALL).withUpdates(new Updates(0)), seed))
        .isEqualTo(start);
  }

  @Test
  void equalsTheLiteralProcessOverManyBlocksAndThreads() {
    Model model =
        multiplex(40_000, 5, 0.95).withUpdates(new Updates(20)).withPresence(Presence.of(0.9));
    Partition literal = sample(new Generator(new Workers(2)).withLiteralProcess(), model, 1);
    for (int threads : new int[] {1, 2, 7}) {
      assertThat(sample(new Generator(new Workers(threads)), model, 1).equals(literal)).isTrue();
    }
    assertThat(sample(WALK, model, 2).equals(literal)).isFalse();
  }

  @Test
  void exactIsTheLimitOfManyUpdates() {
    Model model = multiplex(300, 6, 0.9);
    Partition exact = sample(WALK, model.withUpdates(Updates.EXACT), 3);
    assertThat(sample(WALK.withLiteralProcess(), model.withUpdates(new Updates(500)), 3))
        .isEqualTo(exact);
    assertThat(sample(WALK, model.withUpdates(new Updates(3)), 3)).isNotEqualTo(exact);
  }

  @Test
  void servesAThousandUnorderedLayers() {
    Partition partition = sample(WALK, multiplex(100, 1000, 0.99).withUpdates(Updates.EXACT), 1);
    assertThat(partition.stateNodes().count()).isEqualTo(100_000);
  }

  @Test
  void refusesExactWhereWalksDoNotEnd() {
    assertThatThrownBy(() -> sample(WALK, multiplex(5, 3, 1).withUpdates(Updates.EXACT), 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("probability 1");
    assertThatThrownBy(() -> sample(WALK, multiplex(5, 3, 1 - 1e-7).withUpdates(Updates.EXACT), 1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("too long");
  }
}
