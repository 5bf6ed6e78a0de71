package org.mesoplex.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mesoplex.formats.Scratch.FORMATS;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Communities;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.testkit.NetworkFacts;

/** Published networks and partitions, against counts that were made independently. */
@EnabledIfSystemProperty(named = "mesoplex.reference", matches = ".+")
class SampleDataTest {
  private static Source sample(String name, ReadOptions options) {
    return new Source(
        Path.of(System.getProperty("mesoplex.reference"), "data", name).normalize(),
        options,
        note -> {});
  }

  private static Source sample(String name) {
    return sample(name, ReadOptions.DEFAULT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mpx/aucs.mpx | 61 5 224 1240 620 0 | false | 620 | U102 | lunch
          mpx/book.mpx | 8 4 27 30 30 0 | false | 30 | Cici | LinkedIn
          mpx/florentine_families.mpx | 16 2 26 35 35 0 | false | 35 | Pucci | marriage
          mpx/monastery.mpx | 18 10 175 510 407 0 | true | 1009 | ROMUL_10 | like1
          mpx/london-full.mpx | 369 3 399 441 441 0 | false | 503 | 368 | 3
          multiplex-edges/CS-Aarhus_multiplex.edges | 61 5 224 620 620 0 | false | 620 | U102 | lunch
          multiplex-edges/Lazega-Law-Firm_multiplex.edges | 71 3 211 2571 1842 0 | false | 1842 | 71 | co-work
          multiplex-edges/london_transport_multiplex.edges | 369 3 399 441 441 0 | false | 503 | abbeyroad | Tube
          muxviz/data/general_multilayer/general_multilayer_config.txt | 20 32 562 643 629 32 | false | | n20 | L32
          muxviz/data/general_multilayer/general_multilayer.edges | 20 32 562 643 629 32 | false | | n20 | L32
          muxviz/data/Florentine/Florentine-Families_multiplex_config.txt | 16 2 26 35 35 0 | false | 35 | ALBIZZI | Marriage Alliances
          infomap/multilayer.net | 5 2 6 12 6 4 | false | | i | 2
          infomap/multilayer_intra.net | 5 2 6 12 6 0 | false | 12 | m | 1
          infomap/multilayer_intra_inter.net | 5 2 6 12 6 2 | false | | j | 1
          infomap/infomap_multilayer.txt | 78 6 468 3634 1817 390 | false | | 78 | 6
          infomap/multimap_example_infomap.edges | 200 3 552 1554 777 0 | false | 1554 | 200 | 3
          mat/scotlandyard_adjacency_weighted.mat | 199 4 279 936 468 0 | false | | 198 | 3
          csv/costa2020_edges.csv | 29 5 99 170 170 43 | true | 634 | Ficus_carica | 2016
          graphml | 16 2 26 35 35 0 | false | 35 | ACCIAIUOL | PADGB
          """)
  void networks(
      String name, String counts, boolean directed, Double weight, String node, String layer) {
    Network network = FORMATS.read(sample(name));
    Network arcs = FORMATS.read(sample(name, ReadOptions.DEFAULT.withDirected(true)));
    Network pairs = FORMATS.read(sample(name, ReadOptions.DEFAULT.withDirected(false)));
    assertThat(
            Stream.of(
                    network.nodes().size(),
                    network.layers().count(),
                    network.activeStateNodes().count(),
                    arcs.edgeCount() - arcs.interlayerEdgeCount(),
                    pairs.edgeCount() - pairs.interlayerEdgeCount(),
                    arcs.interlayerEdgeCount())
                .map(String::valueOf)
                .collect(Collectors.joining(" ")))
        .isEqualTo(counts);
    assertThat(network.isDirected()).isEqualTo(directed);
    assertThat(network.nodes().indexOf(node)).isNotNegative();
    assertThat(network.layers().elements(0).indexOf(layer)).isNotNegative();
    if (weight != null) {
      assertThat(intralayerWeight(network)).isEqualTo(weight);
    }
  }

  private static double intralayerWeight(Network network) {
    return network.edgeLists().stream()
        .filter(list -> !list.pair().isInterlayer())
        .flatMapToDouble(list -> IntStream.range(0, list.size()).mapToDouble(list::weight))
        .sum();
  }

  @Test
  void oneStudyInTwoFormatsIsOneNetwork() {
    assertThat(Scratch.edges(FORMATS.read(sample("mpx/aucs.mpx"))))
        .isEqualTo(
            Scratch.edges(FORMATS.read(sample("multiplex-edges/CS-Aarhus_multiplex.edges"))));
  }

  @ParameterizedTest
  @CsvSource({
    "primaryschool.csv, 242, 125773, 8317, 2",
    "tij_InVS13.dat, 92, 9827, 755, 12",
    "CollegeMsg.txt, 1899, 59835, 20296, 195"
  })
  void contacts(String name, int nodes, int rows, int pairs, int days) {
    Network daily = FORMATS.read(sample("contacts/" + name, ReadOptions.DEFAULT.withWindow(86400)));
    assertThat(daily.nodes().size()).isEqualTo(nodes);
    assertThat(daily.layers().aspects()).containsExactly(Aspect.ordered("time", days));
    assertThat(intralayerWeight(daily)).isEqualTo(rows);
    assertThat(
            FORMATS
                .read(sample("contacts/" + name, ReadOptions.DEFAULT.withWindow(1e10)))
                .edgeCount())
        .isEqualTo(pairs);
  }

  @ParameterizedTest
  @CsvSource({
    "infomap/infomap_multilayer.txt, infomap/infomap_multilayer_full_states.tree, 468, 135",
    "infomap/infomap_multilayer.txt, infomap/infomap_multilayer_states.tree, 468, 126",
    "infomap/multimap_example_infomap.edges, infomap/multimap_example_expanded.clu, 552, 6",
    "infomap/multimap_example_infomap.edges, infomap/multimap_example_expanded.tree, 552, 6",
    "multiplex-edges/Lazega-Law-Firm_multiplex.edges,"
        + " multiplex-edges/Lazega-Law-Firm_nodes.txt:nodeOffice, 213, 3",
    "contacts/tij_InVS13.dat, contacts/metadata_InVS13.dat, 92, 5",
    "contacts/primaryschool.csv, contacts/primaryschool.csv:class, 242, 11"
  })
  void partitions(String networkName, String name, int states, int communities) {
    Network network =
        FORMATS.read(
            sample(
                networkName,
                networkName.startsWith("contacts")
                    ? ReadOptions.DEFAULT.withWindow(1e10)
                    : ReadOptions.DEFAULT));
    Partition partition = FORMATS.readPartition(sample(name), network);
    assertThat(partition.stateNodes().count()).isEqualTo(states);
    assertThat(NetworkFacts.communities(partition)).hasSize(communities);
  }

  @Test
  void anAttributeGivesThePublishedGroups() {
    Network network =
        FORMATS.read(
            sample(
                "mpx/aucs.mpx", ReadOptions.DEFAULT.withPresence(ReadOptions.StatePresence.ALL)));
    Communities groups = new Communities(Formats.partitionBy(network, "group").layer(0));
    assertThat(IntStream.range(0, groups.count()).map(groups::size))
        .containsExactly(6, 12, 1, 1, 8, 7, 4, 7, 8, 1);
  }

  @Test
  void infomapsPhysicalTreeIsRefused() {
    assertThatThrownBy(() -> FORMATS.readPartition(sample("infomap/infomap_multilayer.tree")))
        .hasMessageContaining("_states.tree");
  }

  @Test
  void idsFromOneMeetIdsFromZero() {
    String run = "../reference/multiplex-p0.99-mu0.2/";
    Network fromZero = FORMATS.read(sample(run + "edges.csv.gz"));
    Network fromOne =
        FORMATS.read(
            sample(
                run + "network.net.gz",
                ReadOptions.DEFAULT.withPresence(ReadOptions.StatePresence.ALL)));
    for (String name : List.of("partition.csv.gz", "infomap_states.clu.gz")) {
      assertThat(FORMATS.readPartition(sample(run + name), fromZero).labels())
          .isEqualTo(FORMATS.readPartition(sample(run + name), fromOne).labels());
    }
  }
}
