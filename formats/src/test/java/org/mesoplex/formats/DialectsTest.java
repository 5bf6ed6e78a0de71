package org.mesoplex.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mesoplex.formats.Scratch.FORMATS;
import static org.mesoplex.formats.Scratch.edges;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.testkit.NetworkFacts;

/** The layouts of other tools, the rule for repeats in each, and what is never guessed. */
class DialectsTest {
  private Scratch scratch;

  @BeforeEach
  void open(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  @Test
  void fourNumbersShowEveryReading() {
    assertThatThrownBy(() -> scratch.read("x.edges", "1 1 2 1\n1 2 3 1\n"))
        .hasMessageContainingAll(
            "x.edges, line 1",
            "'input-format: multiplex-edges'",
            "layer node node weight",
            "'input-format: muxviz'",
            "node layer node layer");
    assertThat(
            edges(scratch.read("x.edges", "1 2 3 4\n", ReadOptions.DEFAULT.withFormat("muxviz"))))
        .containsExactly("1@2 -- 3@4 1.0");
    assertThat(
            edges(
                scratch.read(
                    "x.edges", "1 2 3 4\n", ReadOptions.DEFAULT.withFormat("multiplex-edges"))))
        .containsExactly("2@1 -- 3@1 4.0");
    assertThat(
            edges(
                scratch.read(
                    "x.edges",
                    "1 2 3 4\n",
                    ReadOptions.DEFAULT.withColumns("source", "target", "-", "layer"))))
        .containsExactly("1@4 -- 2@4 1.0");
  }

  @Test
  void threeNumbersMayBeContactsOrWeights() {
    assertThatThrownBy(() -> scratch.read("x.txt", "1 2 3\n2 3 1\n"))
        .hasMessageContainingAll("time node node", "node node time", "node node weight");
    assertThatThrownBy(() -> scratch.read("x.txt", "1 2 1082040961\n"))
        .hasMessageContaining("'window: 3600'");
  }

  @Test
  void windowsStartAtMultiplesAndKeepGaps() {
    Network network =
        scratch.read("x.txt", "100 1 2\n119 2 1\n160 1 3\n", ReadOptions.DEFAULT.withWindow(20));
    assertThat(network.layers().elements(0))
        .isEqualTo(Names.of(List.of("100", "120", "140", "160")));
    assertThat(edges(network)).containsExactly("1@100 -- 2@100 2.0", "1@160 -- 3@160 1.0");
  }

  @Test
  void anUnknownColumnIsAskedAbout() {
    String table = "Who,Whom,Kind\na,b,x\n";
    assertThatThrownBy(() -> scratch.read("t.csv", table))
        .hasMessageContaining("'columns: source,target,layer,weight'");
    assertThat(
            edges(
                scratch.read(
                    "t.csv",
                    table,
                    ReadOptions.DEFAULT.withColumns("source=Who", "target=Whom", "layer=Kind"))))
        .containsExactly("a@x -- b@x 1.0");
    assertThatThrownBy(() -> scratch.read("t.csv", "from,to,kind\na,b,x\n"))
        .hasMessageContaining("layer=kind");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "e.csv|source,target,layer,weight/1,2,1,1/1,2,1,2/2,1,1,5|4.0",
        "e.mpx|#EDGE ATTRIBUTES/weight,NUMERIC/#EDGES/1,2,1,1/1,2,1,2/2,1,1,5|5.0",
        "e.net|*Intra/1 1 2 1/1 1 2 2/1 2 1 5|8.0"
      })
  void eachFormatHasItsRuleForRepeats(String name, String rows, String weight) {
    assertThat(edges(scratch.read(name, rows.replace('/', '\n'))))
        .containsExactly("1@1 -- 2@1 " + weight);
    assertThat(scratch.notes).anyMatch(note -> note.contains("merged 2 rows"));
  }

  @Test
  void oldMultinet() {
    Network network =
        scratch.read(
            "old.txt",
            "-- a comment, \"quoted\n"
                + "#TYPE multiplex\n"
                + "#LAYERS\n"
                + "x;DIRECTED\n"
                + "y;UNDIRECTED\n"
                + "#VERTEXES\n"
                + "c;y\n"
                + "#INTRALAYER EDGES\n"
                + "b; a; x\n\n"
                + "#INTERLAYER EDGES\n"
                + "a;x;a;y");
    assertThat(edges(network)).containsExactly("a@x -- a@y 1.0", "b@x -> a@x 1.0");
    assertThat(network.stateNodes().count()).isEqualTo(4);
  }

  @Test
  void multinetsOwnAttributesComeFirst() {
    String file =
        "#EDGE ATTRIBUTES\nweight,NUMERIC\nx,rank,NUMERIC\n\n#EDGES\na,b,x,7,2\na,b,y,3\n";
    assertThat(edges(scratch.read("a.mpx", file)))
        .containsExactly("a@x -- b@x 2.0", "a@y -- b@y 3.0");
    assertThatThrownBy(() -> scratch.read("a.mpx", file.replace("weight", "years")))
        .hasMessageContainingAll("'rank'", "'years'", "'weight: NAME'");
  }

  @Test
  void muxvizShiftsIdsFromZeroAndTakesLabels() {
    scratch.file("layout.txt", "nodeID nodeLabel\n1 New York\n2 'Rome'\n");
    scratch.file("air.edges", "0 1\n");
    scratch.file("sea.edges", "Rome Rome 2\n");
    assertThat(
            edges(
                scratch.read(
                    "c.txt", "C:\\data\\air.edges;Air;layout.txt\nsea.edges;;layout.txt\n")))
        .containsExactly("New York@Air -- Rome@Air 1.0", "Rome@2 -- Rome@2 2.0");
  }

  @Test
  void graphmlWithLayersOnEdges() {
    String file =
        """
        <graphml><key id="e_type" for="edge"/><key id="v" for="node" attr.name="v_name"/><graph edgedefault="undirected">
        <edge source="0" target="1"><data key="e_type">co-work</data></edge><edge source="0" target="1"><data key="e_type">pub</data></edge>
        <edge source="0" target="0"><data key="e_type">co-work-pub</data></edge>
        <node id="0"><data key="v">A&amp;B</data></node><node id="1"><data key="v">C</data></node></graph></graphml>
        """;
    assertThat(edges(scratch.read("m.xml", file)))
        .containsExactly(
            "A&B@co-work -- A&B@pub 1.0", "A&B@co-work -- C@co-work 1.0", "A&B@pub -- C@pub 1.0");
  }

  @Test
  void aFolderHoldsLayersOrShards() {
    scratch.file("layers/work.txt", "a b 2\n");
    scratch.file("layers/README.md", "Two layers.");
    assertThat(edges(FORMATS.read(scratch.file("layers/home.csv", "from,to\nb,c\n").getParent())))
        .containsExactly("a@work -- b@work 2.0", "b@home -- c@home 1.0");
    scratch.file("shards/_SUCCESS", "");
    scratch.file("shards/part-0.csv", "source,target,time\n0,1,10\n");
    Path shards =
        scratch
            .file(
                "shards/part-1.csv.gz", Scratch.gzip("time,source,target\n2,1,2\n".getBytes(UTF_8)))
            .getParent();
    assertThat(edges(FORMATS.read(shards))).containsExactly("0@10 -- 1@10 1.0", "1@2 -- 2@2 1.0");
    scratch.file("shards/part-2.csv", "source,target,layer\n0,1,10\n");
    assertThatThrownBy(() -> FORMATS.read(shards)).hasMessageContaining("part-2.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "p.csv|node,layer,community/a,x,1/b,x,1/c,x,2/a,y,1/b,y,2/c,y,2",
        "p.csv|a,x,0/b,x,0/a,y,0/c,x,1/b,y,1/c,y,1",
        "p.csv|actor,layer,cid/a,x,0/b,x,0/a,y,0/c,x,1/b,y,1/c,y,1",
        "p.csv|node,y,x/c,2,2/b,2,1/a,1,1",
        "p.csv|V1,V2/1,1/1,2/2,2",
        "p.csv|,x,y,Notes/a,1,1,ok/b,1,2/c,2,2",
        "p.txt|1/1/2/1/2/2",
        "p_states.clu|# state_id module flow node_id layer_id/0 1 0.1 1 1/1 1 0.1 2 1/2 2 0.1 3 1/3"
            + " 1 0.1 1 2/4 2 0.1 2 2/5 2 1e-3 3 2",
        "p.clu|# layer node cluster flow:/1 1 1 0.1/1 2 1 0.1/1 3 2 0.1/2 1 1 0.1/2 2 2 0.1/2 3 2"
            + " 0.1",
        "p.tree|1:1:1 0.1 \"a \"x\" 1\" 0 1 1/1:2 0.1 \"b\" 1 2 1/2:1 0.1 \"c\" 2 3 1/1:3 0.1 \"a\""
            + " 3 1 2/2:2 0.1 \"b\" 4 2 2/2:3 0.1 \"c\" 5 3 2",
        "p.json|{\"('a', 'x')\": 0, \"('b', 'x')\": 0, \"('c', 'x')\": 1, \"('a', 'y')\": 0,"
            + " \"('b', 'y')\": 1, \"('c', 'y')\": 1}"
      })
  void onePartitionInEveryLayout(String name, String rows) {
    Network network = scratch.read("e.csv", "source,target,layer\na,b,x\nb,c,y\n");
    Partition partition =
        FORMATS.readPartition(scratch.source(scratch.file(name, rows.replace('/', '\n'))), network);
    assertThat(NetworkFacts.communities(partition))
        .containsExactlyInAnyOrder(Set.of("a@x", "b@x", "a@y"), Set.of("c@x", "b@y", "c@y"));
  }

  @Test
  void oneLabelHoldsForAllLayers() {
    Source each = scratch.source(scratch.file("a.csv", "node,community\na,red\nb,blue\n"));
    Source full =
        scratch.source(scratch.file("b.csv", "node,time,community\na,1,0\nb,1,0\na,2,0\nb,2,0\n"));
    assertThat(NetworkFacts.communities(FORMATS.readPartitions(each, full).get(0)))
        .containsExactlyInAnyOrder(Set.of("a@1", "a@2"), Set.of("b@1", "b@2"));
  }

  @Test
  void partitionsOfOtherNodesAreNotShiftedOntoEachOther() {
    List<Partition> both =
        FORMATS.readPartitions(
            scratch.source(scratch.file("a.csv", "node,layer,community\n0,0,0\n1,0,1\n")),
            scratch.source(scratch.file("b.csv", "node,layer,community\n1,0,0\n2,0,1\n")));
    assertThat(both.get(1).nodes()).isEqualTo(Names.of(List.of("1", "2")));
  }

  @Test
  void manyNamesOfEveryLengthStayApart() {
    List<String> names =
        IntStream.range(0, 6000)
            .mapToObj(
                i -> "é".repeat(i % 3) + "abcdefghijklmnopqrs".substring(0, 1 + i % 19) + i / 57)
            .toList();
    List<String> rows =
        IntStream.range(0, 3 * names.size())
            .mapToObj(i -> names.get(i % names.size()) + ",\"" + names.get(i / 3) + "\"," + i % 2)
            .toList();
    Network network =
        scratch.read(
            "e.csv",
            "source,target,layer\n" + String.join("\n", rows),
            ReadOptions.DEFAULT.withDirected(true));
    assertThat(edges(network))
        .isEqualTo(
            rows.stream()
                .map(row -> row.replaceFirst("(.*),\"(.*)\",(.)", "$1@$3 -> $2@$3 1.0"))
                .distinct()
                .sorted()
                .toList());
  }

  @Test
  void repeatsAreFoundAmongManyRows() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("source,target\n");
    Set<List<Integer>> pairs = new HashSet<>();
    for (int row = 0; row < 50_000; row++) {
      int from = random.nextInt(400);
      int to = random.nextInt(400);
      text.append(from).append(',').append(to).append('\n');
      pairs.add(List.of(Math.min(from, to), Math.max(from, to)));
    }
    assertThat(edges(scratch.read("e.csv", text.toString())))
        .doesNotHaveDuplicates()
        .hasSize(pairs.size());
  }

  @Test
  void textAmongNumericIdsIsPointedOut() {
    assertThat(scratch.read("e.csv", "source,target\n1E+00,2\n3,#N/A\n1,3\n").nodes().size())
        .isEqualTo(4);
    assertThat(scratch.notes)
        .anyMatch(note -> note.contains("'#N/A' stands among ids that are numbers"));
  }

  @Test
  void aBareMatrixIsToldByItsRepeats() {
    Partition partition =
        FORMATS.readPartition(scratch.source(scratch.file("p.txt", "1 1\n1 2\n2 2\n2 1\n")));
    assertThat(partition.labels()).containsExactly(Labels.of(1, 1, 2, 2), Labels.of(1, 2, 2, 1));
    assertThatThrownBy(
            () ->
                FORMATS.readPartition(
                    scratch.source(scratch.file("p.txt", "1 1 2\n2 2 2\n3 1 1\n"))))
        .hasMessageContainingAll("'partition-format: matrix'", "'partition-format: mpx'");
  }
}
