package org.mesoplex.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the plugin tutorial word for word, in an empty folder. */
class TutorialIT {
  @Test
  void leadsToARun(@TempDir Path folder) throws Exception {
    String page = Files.readString(Shell.CHECKOUT.resolve("docs/plugins.md"));
    StringBuilder printed = new StringBuilder();
    for (CodeBlock block :
        CodeBlock.in(page.substring(page.indexOf("## Tutorial"), page.indexOf("## Kinds")))) {
      if (block.language().equals("sh")) {
        printed.append(Shell.ok(folder, block.code()).out());
      } else {
        Path file = folder.resolve(block.file());
        Files.createDirectories(file.getParent());
        Files.writeString(file, block.code());
      }
    }
    assertThat(Files.readAllLines(folder.resolve("Seasonal.java"))).hasSizeLessThan(60);
    assertThat(printed).contains("seasonal (dependency structure)", "period");
    assertThat(folder.resolve("run/manifest.json"))
        .content()
        .contains("{\"type\": \"seasonal\", \"p\": 0.95, \"period\": 7}");
    assertThat(folder.resolve("run/edges.csv")).isNotEmptyFile();
  }
}
