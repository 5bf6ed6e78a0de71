package org.mesoplex.edges;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.generate.Sample;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Network;

class ClusteredTest {
  private static final int NODES = 600;
  private static final Labels LABELS = Drawn.equalCommunities(NODES, 5);
  private static final PowerLaw DEGREES = new PowerLaw(2, 3, 30);
  private static final Dcsbm BASE = new Dcsbm(0.4, DEGREES);

  private static double transitivity(EdgeList edges, int nodes) {
    List<Set<Integer>> neighbours =
        Stream.<Set<Integer>>generate(HashSet::new).limit(nodes).toList();
    for (List<Integer> pair : Drawn.pairs(edges)) {
      neighbours.get(pair.get(0)).add(pair.get(1));
      neighbours.get(pair.get(1)).add(pair.get(0));
    }
    double closed = 0;
    double paths = 0;
    for (Set<Integer> own : neighbours) {
      paths += own.size() * (own.size() - 1);
      closed +=
          own.stream()
              .mapToLong(other -> neighbours.get(other).stream().filter(own::contains).count())
              .sum();
    }
    return closed / paths;
  }

  private static double jaccard(EdgeList first, EdgeList second) {
    Set<List<Integer>> union = new HashSet<>(Drawn.pairs(first));
    union.addAll(Drawn.pairs(second));
    return (first.size() + second.size() - union.size()) / (double) union.size();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.2, 0.3})
  void reachesItsTransitivity(double target) {
    for (EdgeModel base :
        List.of(BASE, new Configuration(0.4, DEGREES), new Persistent(BASE, 0.5))) {
      assertThat(Drawn.layers(LABELS, 3, new Clustered(base, target)).edgeLists())
          .allSatisfy(
              edges -> assertThat(transitivity(edges, NODES)).isCloseTo(target, within(0.02)));
    }
  }

  @Test
  void itsBaseAloneMissesThoseTargets() {
    assertThat(transitivity(Drawn.layers(LABELS, 1, BASE).edges(0), NODES)).isBetween(0.021, 0.079);
  }

  @Test
  void reachesAnOverlapOfLayersBesideTriangles() {
    Network network =
        Drawn.layers(
            LABELS,
            3,
            new Clustered(
                new Configuration(0.4, new ConstantDegrees(8)),
                PerLayer.of(0.25),
                null,
                PerLayer.of(0.3)));

    assertThat(jaccard(network.edges(1), network.edges(2))).isCloseTo(0.3, within(0.02));
    assertThat(transitivity(network.edges(2), NODES)).isCloseTo(0.25, within(0.02));
  }

  @Test
  void reachesAReciprocity() {
    Configuration directed =
        new Configuration(PerLayer.of(0.4), new ConstantDegrees(6), true, null, null);
    Set<List<Integer>> arcs =
        Set.copyOf(
            Drawn.pairs(
                Drawn.layers(
                        LABELS,
                        1,
                        new Clustered(directed, PerLayer.of(0.2), PerLayer.of(0.5), null))
                    .edges(0)));

    assertThat(
            arcs.stream().filter(arc -> arcs.contains(List.of(arc.get(1), arc.get(0)))).count()
                / (double) arcs.size())
        .isCloseTo(0.5, within(0.02));
  }

  @Property(tries = 100, seed = "1")
  void keepsDegreesAndBlocksAndTellsOfAMiss(@ForAll long seed) {
    Random random = new Random(seed);
    int nodes = 8 + random.nextInt(40);
    Labels labels = Labels.of(random.ints(nodes, 0, 1 + random.nextInt(4)).toArray());
    boolean directed = random.nextBoolean();
    EdgeList before =
        Drawn.of(
                Drawn.model(
                    labels,
                    1,
                    new MultilayerDcsbm(0.5, new ConstantDegrees(4), directed, LayerPairs.WITHIN)),
                seed)
            .network()
            .edges(0);
    EdgeModel fixed = context -> (layer, sink) -> sink.add(before);
    double target = random.nextDouble();

    Sample sample =
        Drawn.of(
            Drawn.model(
                labels,
                1,
                new Clustered(
                    fixed, PerLayer.of(target), directed ? PerLayer.of(0.4) : null, null)),
            seed);
    EdgeList after = sample.network().edges(0);

    assertThat(Drawn.pairs(after))
        .doesNotHaveDuplicates()
        .noneMatch(pair -> pair.get(0).equals(pair.get(1)));
    assertThat(Drawn.degrees(after, nodes)).isEqualTo(Drawn.degrees(before, nodes));
    assertThat(
            !directed || Arrays.equals(Drawn.ends(after, nodes, 0), Drawn.ends(before, nodes, 0)))
        .isTrue();
    assertThat(blocks(after, labels)).isEqualTo(blocks(before, labels));
    assertThat(
            sample.figures().requested().remarks().stream()
                .anyMatch(remark -> remark.text().contains("transitivity")))
        .isEqualTo(Math.abs(transitivity(after, nodes) - target) > 0.02);
  }

  private static Map<List<Integer>, Long> blocks(EdgeList edges, Labels labels) {
    return Drawn.pairs(edges).stream()
        .map(pair -> pair.stream().map(labels::get))
        .map(ends -> (edges.pair().directed() ? ends : ends.sorted()).toList())
        .collect(Collectors.groupingBy(block -> block, Collectors.counting()));
  }
}
