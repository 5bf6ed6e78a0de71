package org.mesoplex.core.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Workers;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.Presence;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.EdgeShape;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Partition;

class SplitGenerationTest {
  /** An edge model whose edges give away the labels that it read, and the order of its chain. */
  private record Spy(Set<Integer> chained, int lookback, boolean interlayer, IntUnaryOperator reads)
      implements EdgeModel {
    @Override
    public EdgeShape shape() {
      return new EdgeShape(interlayer, true, false);
    }

    @Override
    public EdgeSampler prepare(EdgeContext context) {
      return new EdgeSampler() {
        private long state;

        @Override
        public void sample(int layer, EdgeSink sink) {
          Labels other =
              context.labels(Math.floorMod(reads.applyAsInt(layer), context.layers().count()));
          long hash = other.toString().hashCode() + context.random(layer).nextInt(1000);
          if (!chained.isEmpty()) {
            state = 31 * state + hash;
            hash = state;
          }
          EdgeList.Builder edges = EdgeList.builder(layer);
          for (int node = 0; node < context.nodes(); node++) {
            if (context.labels(layer).isPresent(node)) {
              edges.add(node, node).weight(hash >>> 12);
            }
          }
          sink.add(edges.build());
        }

        @Override
        public Set<Integer> chainedAspects() {
          return chained;
        }

        @Override
        public EdgeSampler startPart() {
          return prepare(context);
        }

        @Override
        public int lookback() {
          return lookback;
        }
      };
    }
  }

  private static List<Labels> inRanges(SplitGeneration run, int ranges) {
    int nodes = run.model().nodes();
    int[][] labels = new int[run.layers().count()][nodes];
    for (int index = 0; index < ranges; index++) {
      NodeRange range = NodeRange.piece(index, ranges, nodes);
      Iterator<Labels> pieces = run.labels(range);
      for (int[] layer : labels) {
        System.arraycopy(pieces.next().toArray(), 0, layer, range.from(), range.size());
      }
      assertThat(pieces).isExhausted();
    }
    return Arrays.stream(labels).map(Labels::of).toList();
  }

  private static List<GeneratedLayer> inBatches(
      SplitGeneration run, int wanted, List<Labels> labels) {
    List<GeneratedLayer> layers = new ArrayList<>();
    for (EdgeBatch batch : run.batches(wanted)) {
      run.edges(batch, batch.layersRead().mapToObj(labels::get).iterator())
          .forEachRemaining(layers::add);
    }
    layers.sort(Comparator.comparingInt(GeneratedLayer::layer));
    return layers;
  }

  private static Generation whole(Model model, long seed) {
    return new Generator(new Workers(1)).prepare(model, Seeds.of(seed));
  }

  @Property(tries = 300, seed = "1")
  void rangesAddUpToThePartition(
      @ForAll long modelSeed,
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 9) int ranges,
      @ForAll @IntRange(max = 2) int start) {
    Model free = RandomModels.layerCoupled(modelSeed);
    Partition other = whole(free.withPresence(Presence.ALL), seed + 1).partition();
    Model model =
        List.of(free, free.withInitialPartition(other), Model.planting(other, free.edges()))
            .get(start);

    assertThat(
            inRanges(new SplitGeneration(model, Seeds.of(seed)), Math.min(ranges, model.nodes())))
        .isEqualTo(whole(model, seed).partition().labels());
  }

  @Property(tries = 300, seed = "2")
  void batchesAddUpToTheEdgesWhicheverLabelsTheyRead(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 9) int wanted) {
    Model plain = RandomModels.layerCoupled(seed);
    Random random = new Random(seed);
    Set<Integer> chained =
        IntStream.range(0, plain.aspects().size())
            .filter(a -> random.nextInt(3) == 0)
            .boxed()
            .collect(Collectors.toSet());
    int shift = random.nextInt(9) - 5;
    int lookback = List.of(0, 1, Integer.MAX_VALUE).get(random.nextInt(3));
    Model model =
        plain.withEdges(new Spy(chained, lookback, random.nextBoolean(), layer -> layer + shift));
    Generation whole = whole(model, seed);
    List<GeneratedLayer> expected = new ArrayList<>();
    whole.edges(expected::add);

    assertThat(
            inBatches(
                new SplitGeneration(model, Seeds.of(seed)), wanted, whole.partition().labels()))
        .isEqualTo(expected);
  }

  @Test
  void aBatchIsSentOnlyTheLayersThatItsModelAnnounces() {
    assertThat(layersRead(Set.of(), 0, false)).containsExactly(List.of(0, 1, 2), List.of(3, 4, 5));
    assertThat(layersRead(Set.of(0), 0, false)).containsExactly(List.of(0, 2, 4), List.of(1, 3, 5));
    assertThat(layersRead(Set.of(), 0, true))
        .containsExactly(List.of(0, 1, 2), List.of(2, 3, 4, 5));
    assertThat(layersRead(Set.of(), 1, false))
        .containsExactly(List.of(0, 1, 2), List.of(1, 2, 3, 4, 5));
  }

  private static List<List<Integer>> layersRead(
      Set<Integer> chained, int lookback, boolean interlayer) {
    Model model =
        Model.of(
            4,
            List.of(Aspect.ordered("time", 3), Aspect.unordered("kind", 2)),
            (nodes, layers) -> (layer, row) -> {},
            RandomModels.MANY_LABELS,
            new Spy(chained, lookback, interlayer, layer -> layer));
    return new SplitGeneration(model, Seeds.of(1))
        .batches(2).stream().map(batch -> batch.layersRead().boxed().toList()).toList();
  }

  @Test
  void refusesATensorThatCopiesFromAnotherNodeEvenInAnEarlierClass() {
    DependencyStructure across =
        (nodes, layers) ->
            (layer, row) -> {
              if (layer == 2) {
                row.copy(3, 1, 1, 0.5);
              }
            };
    Model model =
        Model.of(
            4,
            List.of(Aspect.ordered("time", 3)),
            across,
            RandomModels.MANY_LABELS,
            RandomModels.NO_EDGES);

    assertThatThrownBy(new SplitGeneration(model, Seeds.of(1))::check)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("cannot be split", model.layers().describe(2), "another node");
  }
}
