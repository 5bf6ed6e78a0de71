package org.mesoplex.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mesoplex.core.io.ReadOptions.DEFAULT;
import static org.mesoplex.formats.Scratch.FORMATS;
import static org.mesoplex.formats.Scratch.edges;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.network.Network;

/** Workbooks, Parquet, archives and compressed files. */
class PackedTest {
  @TempDir Path folder;
  private Scratch files;

  @BeforeEach
  void open() {
    files = new Scratch(folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dates.xlsx", "snappy.parquet", "zstd.parquet", "lz4.parquet"})
  void aTableWithDates(String name) {
    Network read = files.read(files.fixture(name), DEFAULT.withWindow(86_400));
    assertThat(IntStream.range(0, read.layers().count()).map(layer -> read.edges(layer).size()))
        .containsExactly(2, 0, 1);
  }

  @Test
  void aSheetOfNodesIsNoLayerButGivesAPartition() {
    Path book = files.fixture("sheets.xlsx");
    Network read = files.read(book);
    assertThat(IntStream.range(0, read.layers().count()).mapToObj(read.layers().elements(0)::get))
        .doesNotContain("nodes");
    assertThat(files.communities(book.resolve("nodes:team"), read)).hasSize(2);
  }

  @Test
  void aZipIsAFolderAndItsMembersHavePaths() {
    Path zip =
        files.file(
            "d.zip",
            Scratch.zip(
                "d/README.md",
                "Hello",
                "d/x.txt",
                "1 2\n",
                "d/y.txt",
                "2 3\n",
                "__MACOSX/d/._x.txt",
                "junk"));
    assertThat(edges(files.read(zip))).containsExactly("1@x -- 2@x 1.0", "2@y -- 3@y 1.0");
    assertThat(edges(files.read(zip.resolve("d/y.txt")))).containsExactly("2@0 -- 3@0 1.0");
  }

  @Test
  void aMemberCannotLeaveItsFolder() {
    Path outside = folder.resolve("outside.txt");
    Path zip =
        files.file("d.zip", Scratch.zip("../../../../.." + outside, "a b\n", "x.txt", "3 4\n"));
    assertThat(edges(files.read(zip))).containsExactly("3@0 -- 4@0 1.0");
    assertThat(outside).doesNotExist();
  }

  @Test
  void anErrorNamesTheArchiveAndNotATemporaryFile() {
    Path zip = files.file("d.zip", Scratch.zip("e.csv", "source,target,weight\na,b,heavy\n"));
    assertThatThrownBy(() -> files.read(zip)).hasMessageStartingWith(zip + ", line 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"o.csv.bz2", "o.csv.xz", "o.gexf.xz", "o.parquet.gz"})
  void compressedOutputReadsBack(String name) {
    Network network = files.read("t.csv", "source,target,layer\na,b,x\nb,c,y\n");
    FORMATS.write(network, null, Destination.of(folder.resolve(name)));
    assertThat(edges(files.read(folder.resolve(name)))).isEqualTo(edges(network));
  }
}
