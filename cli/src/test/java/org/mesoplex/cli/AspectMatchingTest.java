package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AspectMatchingTest {
  @Test
  void anAspectThatSharesItsNameIsPairedWhereverItStands(@TempDir Path folder) throws IOException {
    StringBuilder first = new StringBuilder("node,time,layer,community\n");
    StringBuilder second = new StringBuilder("node,layer,t,community\n");
    for (int cell = 0; cell < 16; cell++) {
      int node = cell % 4;
      int time = cell / 4 % 2;
      int layer = cell / 8;
      int label = time == 0 ? node / 2 : node % 2;
      first.append(node + "," + time + "," + layer + "," + label + "\n");
      second.append(node + "," + layer + "," + time + "," + label + "\n");
    }
    String scores =
        Cli.ok(
                "score",
                Files.writeString(folder.resolve("a.csv"), first),
                Files.writeString(folder.resolve("b.csv"), second),
                "--json")
            .out();
    assertThat(scores).contains("\"multilayer_nmi\": 1,");
  }
}
