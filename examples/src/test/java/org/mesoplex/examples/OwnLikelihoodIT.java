package org.mesoplex.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The example's edge model brings its likelihood. Follows the manual word for word. */
class OwnLikelihoodIT {
  /** The oracle samples too, so on a few networks a method may pass it by this much. */
  private static final double NOISE = 0.01;

  @TempDir Path folder;

  @BeforeEach
  void copyTheJar() throws IOException {
    Files.copy(
        Shell.CHECKOUT.resolve("examples/plugin/target/example-plugin.jar"),
        folder.resolve("example-plugin.jar"));
  }

  private double meanNmi(String detector) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(folder.resolve("study/summary.csv")).stream()
            .map(line -> List.of(line.split(",", -1)))
            .toList();
    List<String> row =
        rows.stream().filter(each -> each.contains(detector)).findAny().orElseThrow();
    return Double.parseDouble(row.get(rows.get(0).indexOf("mean_nmi")));
  }

  @Test
  void beatsTheBuiltInOnesAndGivesACeiling() throws Exception {
    String page = Files.readString(Shell.CHECKOUT.resolve("docs/plugins.md"));
    CodeBlock commands = CodeBlock.in(page.substring(page.indexOf("## A likelihood"))).get(0);
    assertThat(Shell.ok(folder, commands.code()).out())
        .containsPattern("ceiling +oracle")
        .doesNotContain("no ceiling");
    assertThat(meanNmi("own")).isGreaterThan(meanNmi("auto") + 0.03);
    assertThat(meanNmi("oracle")).isGreaterThan(meanNmi("own") - NOISE);
  }

  @Test
  void aWrapperAroundItHasNoCeiling() throws Exception {
    Files.writeString(
        folder.resolve("study.yaml"),
        "model: ring\nset: {edges: {type: persistent, keep: 0.5, base: ring}}\n"
            + "detectors: [leiden, oracle]\nseed: 1\n");
    assertThat(
            Shell.ok(
                    folder,
                    "mesoplex experiment study.yaml --plugins example-plugin.jar --out study")
                .out())
        .contains("This model has no ceiling", "'persistent'");
  }
}
