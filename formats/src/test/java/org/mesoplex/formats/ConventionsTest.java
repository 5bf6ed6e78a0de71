package org.mesoplex.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mesoplex.formats.Scratch.FORMATS;
import static org.mesoplex.formats.Scratch.edges;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Network;

/** What multinet, muxViz, Infomap, NetworkX and igraph need of a file, and what they write. */
class ConventionsTest {
  private Path folder;
  private Scratch scratch;

  @BeforeEach
  void open(@TempDir Path temporary) {
    folder = temporary;
    scratch = new Scratch(folder);
  }

  private String written(Network network, String name) throws IOException {
    Path file = folder.resolve(name);
    scratch.notes.addAll(FORMATS.write(network, null, Destination.of(file)).losses());
    return Files.readString(file);
  }

  @Test
  void mpxNamesAreAsciiWithoutBlanksAndStayApart() throws IOException {
    Network network =
        scratch.read("e.csv", "source,target,layer\nNew York,Zoé,my work\nZoe,中,my work\n");
    assertThat(written(network, "n.mpx")).matches("[!-~\\n]*");
    assertThat(scratch.notes).anyMatch(note -> note.contains("'my work' became 'my_work'"));
    assertThat(edges(FORMATS.read(folder.resolve("n.mpx"))))
        .containsExactly(
            "New_York@my_work -- Zoe_2@my_work 1.0", "U+4E2D@my_work -- Zoe@my_work 1.0");
  }

  @Test
  void mpxAttributesAreAsciiAndKeepLeadingZeros() throws IOException {
    Network network =
        scratch.read(
            "in.mpx",
            "#ACTOR ATTRIBUTES\n"
                + "town,STRING\n"
                + "zip,STRING\n"
                + "#ACTORS\n"
                + "a,São Paulo,01310\n"
                + "#EDGES\n"
                + "a,a,x\n");
    assertThat(written(network, "n.mpx")).contains("zip,STRING\n", "a,Sao Paulo,01310\n");
  }

  @Test
  void mpxPairsOfLayersAvoidKeywords() throws IOException {
    Network network =
        scratch.read(
            "e.csv", "source,target,source_layer,target_layer,weight\na,b,Temporal1,time2,7\n");
    assertThat(written(network, "n.mpx"))
        .contains("#EDGE ATTRIBUTES\nweight,NUMERIC\n\n", "a,_Temporal1,b,time2,7\n");
  }

  @Test
  void multinetSavesNoValuesOfIntegerAttributes() {
    String head = "#ACTOR ATTRIBUTES\nage,int\ngroup,string\n#ACTORS\n";
    Network network = scratch.read("in.mpx", head + "a,G1\nb,30,G2\nc,40,\n#EDGES\na,b,x\n");
    assertThat(network.nodeAttributes())
        .containsEntry("group", List.of("G1", "G2", ""))
        .containsEntry("age", List.of("", "30", "40"));
  }

  @Test
  void aMuxvizConfigHasNothingThatRTakesForAQuoteOrComment() throws IOException {
    Network network = scratch.read("e.csv", "source,target,layer\na,b,mum's\na,b,no#1\n");
    assertThat(written(network, "n_config.txt").lines())
        .containsExactly("n_layer1.edges;mum_s;n_layout.txt", "n_layer2.edges;no_1;n_layout.txt");
  }

  @Test
  void muxvizAddsUpBothDirectionsOfAWeightedLayer() {
    scratch.file("layout.txt", "nodeID\n1\n2\n");
    scratch.file("w.edges", "1 2 3\n2 1 4\n");
    scratch.file("u.edges", "1 2\n2 1\n");
    assertThat(edges(scratch.read("c.txt", "w.edges;x;layout.txt\n")))
        .containsExactly("1@x -- 2@x 7.0");
    assertThat(edges(scratch.read("c.txt", "u.edges;x;layout.txt\n")))
        .containsExactly("1@x -- 2@x 1.0");
  }

  @Test
  void everyGraphmlEdgeHasAWeightIfOneHas() throws IOException {
    Network plain = scratch.read("e.csv", "source,target,layer\na,b,x\na,b,y\n");
    List<EdgeList> lists = List.of(plain.edges(0).withWeights(new double[] {2}), plain.edges(1));
    assertThat(written(new Network(plain.stateNodes(), lists), "n.graphml"))
        .contains("<data key=\"weight\">2<", "<data key=\"weight\">1<");
  }

  @Test
  void multinetsGraphmlKeepsWeightsAndStateNodes() {
    Network network =
        scratch.read(
            "m.graphml",
            """
            <graphml><key id="x" for="node"/><key id="y" for="node"/><key id="v_name" for="node" attr.name="name"/>
            <key id="e_type" for="edge"/><key id="ex-x: weight" for="edge" attr.name="x-x: weight"/>
            <graph edgedefault="undirected">
            <node id="0"><data key="v_name">a</data><data key="x">T</data></node>
            <node id="1"><data key="v_name">b</data><data key="x">T</data><data key="y">T</data></node>
            <edge source="0" target="1"><data key="e_type">x</data><data key="ex-x: weight">2.5</data></edge>
            <edge source="1" target="1"><data key="e_type">x</data><data key="ex-x: weight">NA</data></edge>
            <edge source="0" target="1"><data key="e_type">x-y</data></edge>
            </graph></graphml>
            """);
    assertThat(edges(network))
        .containsExactly("a@x -- b@x 2.5", "a@x -- b@y 1.0", "b@x -- b@x 1.0");
    assertThat(network.stateNodes().count()).isEqualTo(3);
    assertThat(network.nodeAttributes()).doesNotContainKeys("x", "y");
  }

  @Test
  void multinetsGraphmlOfStateNodesKeepsWeights() {
    String file =
        """
        <graphml><key id="w" for="edge" attr.name="x-x: weight"/><graph edgedefault="directed">
        <node id="0"><data key="v_name">a:x</data></node><node id="1"><data key="v_name">b:x</data></node>
        <edge source="0" target="1"><data key="e_type">x-x</data><data key="w">3</data></edge></graph></graphml>
        """;
    assertThat(edges(scratch.read("m.graphml", file))).containsExactly("a@x -> b@x 3.0");
    assertThat(scratch.notes).anyMatch(note -> note.contains("all layers as directed"));
  }

  @Test
  void pajeksRelationsAreLayers() {
    String file =
        "*Vertices 3\n1 a\n2 b\n3 c\n*Arcs :1 \"gives advice\"\n2 1 3 c Blue\n*Edges :2\n1 2\n";
    Network network = scratch.read("p.net", file);
    assertThat(edges(network))
        .containsExactly("a@2 -- b@2 1.0", "b@gives advice -> a@gives advice 3.0");
    assertThat(network.stateNodes().count()).isEqualTo(6);
    assertThat(scratch.notes).anyMatch(note -> note.contains("left out the edge attribute 'c'"));
  }

  @Test
  void pajeksArcsAreDirected() {
    String file = "*Vertices 5\n*Arcs\n1 2 2\n2 1 3\n*Edges\n";
    assertThat(edges(scratch.read("p.net", file)))
        .containsExactly("1@0 -> 2@0 2.0", "2@0 -> 1@0 3.0");
    assertThat(scratch.read("p.net", file).nodes().size()).isEqualTo(5);
    assertThat(edges(scratch.read("p.net", file, ReadOptions.DEFAULT.withDirected(false))))
        .containsExactly("1@0 -- 2@0 5.0");
    assertThatThrownBy(() -> scratch.read("p.net", file + "2 3\n"))
        .hasMessageContainingAll("line 6", "'directed: true'");
  }

  @Test
  void networkxEndsRowsWithADictionary() {
    String file = "0 1 {}\n1 b {'kind': 'x', 'weight': 2.5}\nb c {'weight': np.float64(0.5)}\n";
    assertThat(edges(scratch.read("g.edgelist", file)))
        .containsExactly("0@0 -- 1@0 1.0", "1@0 -- b@0 2.5", "b@0 -- c@0 0.5");
    assertThat(scratch.notes).anyMatch(note -> note.contains("'kind'"));
    assertThatThrownBy(() -> scratch.read("g.edgelist", file + "c d {'weight': None}\n"))
        .hasMessageContainingAll("line 4", "'None'");
  }

  @Test
  void anEmptyListOfContactsIsRefused() {
    ReadOptions options = ReadOptions.DEFAULT.withWindow(20).withFormat("sociopatterns");
    assertThatThrownBy(() -> scratch.read("tij.dat", "", options))
        .hasMessageContaining("no contacts");
  }

  @Test
  void layersThatLookAlikeArePointedOut() {
    scratch.read("e.csv", "source,target,layer\na,b,work\na,b,home\n");
    assertThat(scratch.notes).noneMatch(note -> note.contains("look alike"));
    scratch.read("e.csv", "source,target,layer\na,b,work\na,b,Work.\n");
    assertThat(scratch.notes).anyMatch(note -> note.contains("look alike"));
  }
}
