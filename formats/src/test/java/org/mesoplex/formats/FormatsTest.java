package org.mesoplex.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.core.io.InputFiles;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Catalog;

class FormatsTest {
  private static final Formats FORMATS = Formats.discover();

  @TempDir Path folder;

  @Test
  void aNetworkAndItsPartitionSurviveOurOwnFiles() throws IOException {
    Path file =
        Files.writeString(folder.resolve("in.csv"), "source,target,time\nb,a,10\n'=1+1,a,2\n");
    Network network = FORMATS.read(file);
    assertThat(network.nodes()).isEqualTo(Names.of(List.of("=1+1", "a", "b")));
    assertThat(network.layers().elements(0)).isEqualTo(Names.of(List.of("2", "10")));
    Path copy = folder.resolve("new/out.csv.gz");
    assertThat(FORMATS.write(network, null, Destination.of(copy)).losses()).isEmpty();
    assertThat(FORMATS.read(copy)).isEqualTo(network);

    Partition partition =
        Partition.of(network.nodes(), network.layers(), new int[][] {{0, 1, 1}, {2, -1, 0}});
    FORMATS.writePartition(
        partition, (node, layer) -> 0.5, Destination.of(folder.resolve("p.csv")));
    assertThat(FORMATS.readPartition(Source.of(folder.resolve("p.csv")), network))
        .isEqualTo(partition);
  }

  @Test
  void aModelsPartitionTakesItsAspects() throws IOException {
    Path file = Files.writeString(folder.resolve("p.csv"), "node,community\n0,1\n2,0\n");
    Layers layers = Layers.of(Aspect.ordered("time", 2));
    assertThat(Catalog.discover().service(InputFiles.class).partition(file, 3, layers))
        .isEqualTo(Partition.of(Names.numbered(3), layers, new int[][] {{1, -1, 0}, {1, -1, 0}}));
  }
}
