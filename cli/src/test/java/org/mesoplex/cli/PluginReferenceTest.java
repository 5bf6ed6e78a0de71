package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PluginReferenceTest {
  @Test
  void thePageIsThatOfTheDeclarations() throws IOException {
    assertThat(
            Files.readString(Path.of("../docs/plugin-reference.md"))
                .equals(Cli.ok("plugins", "--markdown").out()))
        .as("Run: ./mesoplex plugins --markdown > docs/plugin-reference.md")
        .isTrue();
  }

  @Test
  void onePluginShowsItsRangesAndDefaults() {
    assertThat(Cli.ok("plugins", "temporal").out().replaceAll("\\s+", " "))
        .contains("p-change", "in [0, 1]; default 0", "required");
    assertThat(Cli.refused("plugins", "dcbsm")).contains("Did you mean 'dcsbm'");
  }
}
