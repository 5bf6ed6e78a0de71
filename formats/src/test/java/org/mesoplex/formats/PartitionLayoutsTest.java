package org.mesoplex.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mesoplex.core.io.ReadOptions.DEFAULT;
import static org.mesoplex.formats.Scratch.FORMATS;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.testkit.NetworkFacts;

/** One partition, in the layouts of other tools. */
class PartitionLayoutsTest {
  @TempDir Path folder;
  private Scratch files;

  @BeforeEach
  void open() {
    files = new Scratch(folder);
  }

  private Set<Set<String>> read(String name, String text) {
    return files.communities(
        files.file(name, text.replace('/', '\n')), files.read("n.txt", "1 2\n2 3\n3 4\n4 5\n"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lines.txt | 3 1 2/5 4/",
        "pajek.clu | *Vertices 5/7/7/7/2/2/",
        "series.csv | ,0/5,1/4,1/3,0/2,0/1,0/",
        "hot.txt | 1 0/1 0/1 0/0 1/0 1/",
        "lfr.dat | 1 1 /2 1 /3 1 /4 2 /5 2 /",
        "infomap.csv |"
            + " path,flow,name,node_id/1:1,0.2,\"1\",1/1:2,0.2,\"2\",2/1:3,0.2,\"3\",3/2:1,0.2,\"4\",4/2:2,0.2,\"5\",5/"
      })
  void isReadAlike(String name, String text) {
    assertThat(read(name, text))
        .containsExactlyInAnyOrder(Set.of("1@0", "2@0", "3@0"), Set.of("4@0", "5@0"));
  }

  @Test
  void infomapsJson() {
    String nodes =
        IntStream.rangeClosed(1, 5)
            .mapToObj(
                i -> "{'path': [" + (i < 4 ? 1 : 2) + ", " + i + "], 'flow': 0.2, 'id': " + i + "}")
            .collect(Collectors.joining(","));
    assertThat(
            read(
                "r.json",
                ("{'version': 'v2.8.0', 'codelength': 2.1, 'nodes': [" + nodes + "]}")
                    .replace('\'', '"')))
        .containsExactlyInAnyOrder(Set.of("1@0", "2@0", "3@0"), Set.of("4@0", "5@0"));
  }

  @Test
  void aTableOfNodesIsMatchedOnTheColumnWithTheIds() {
    Network network = files.read("n.csv", "source,target\nfr,de\nde,jp\n");
    files.file(
        "nodes.csv",
        "number,name,code,region\n1,Japan,jp,Asia\n2,France,fr,Europe\n3,Germany,de,Europe\n");
    assertThat(files.communities(folder.resolve("nodes.csv:region"), network))
        .containsExactlyInAnyOrder(Set.of("fr@0", "de@0"), Set.of("jp@0"));
  }

  @Test
  void aContactListHoldsClasses() {
    Path contacts = files.file("tij.dat", "31220 15 17 3B 3B\n31240 15 18 3B 4A\n");
    assertThat(files.communities(contacts, files.read(contacts, DEFAULT.withWindow(1e6))))
        .containsExactlyInAnyOrder(Set.of("15@0", "17@0"), Set.of("18@0"));
  }

  @Test
  void mabcdListsCommunityAndLayerWithZeroForAbsent() {
    Partition read =
        FORMATS.readPartition(
            files.source(files.file("coms.dat", "1\t1\n1\t1\n2\t1\n0\t2\n2\t2\n2\t2\n")));
    assertThat(NetworkFacts.communities(read))
        .containsExactlyInAnyOrder(Set.of("1@1", "2@1"), Set.of("3@1", "2@2", "3@2"));
  }

  @Test
  void communitiesThatLookAlikeAreNamed() {
    assertThat(read("p.csv", "node,community/1,red/2,Red/3,red/4,blue/5,blue/")).hasSize(3);
    assertThat(files.notes).anyMatch(note -> note.contains("'Red' and 'red' look alike"));
  }
}
