package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.formats.Formats;

class SpatialRunTest {
  private static Map<String, String> generate(Path out, String positions) throws IOException {
    Cli.ok(
        "generate",
        "temporal",
        "--set",
        "aspects.time.size=3",
        "--set",
        "edges.type=spatial",
        "--set",
        "edges.range=0.1",
        "--set",
        "edges.positions=" + positions,
        "--seed",
        1,
        "--out",
        out);
    return Cli.files(out);
  }

  @Test
  void theWrittenPositionsAreThoseThatTheEdgesCameFrom(@TempDir Path folder) throws IOException {
    Map<String, String> drawn = generate(folder.resolve("drawn"), "");
    Map<String, String> given =
        generate(folder.resolve("given"), folder.resolve("drawn/nodes.csv").toString());

    assertThat(drawn.get("nodes.csv")).startsWith("node,x,y\n0,0.").hasLineCount(151);
    assertThat(drawn.get("nodes.csv"))
        .endsWith(
            ",%s\n"
                .formatted(
                    Formats.discover()
                        .read(folder.resolve("drawn"))
                        .nodeAttributes()
                        .get("y")
                        .get(149)));
    assertThat(given.get("edges.csv")).isEqualTo(drawn.get("edges.csv"));
  }
}
