package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FitCommandTest {
  @TempDir Path folder;

  @Test
  void writesAModelThatGeneratesAndKeepsExistingFiles() throws IOException {
    Path run = folder.resolve("run");
    Path model = folder.resolve("model.yaml");
    Cli.ok(
        "generate",
        "temporal",
        "--set=aspects.time.size=12",
        "--set=presence=0.9",
        "--seed=1",
        "--out",
        run);
    Cli fit = Cli.ok("fit", run, "--seed=1", "--out", model);
    assertThat(fit.out()).contains("real", "twin", "mean degree");
    assertThat(fit.err()).contains("Learned", "With 95% confidence", "model-presence.csv");
    String written = Files.readString(model);
    assertThat(written).contains("# ", "type: temporal", "presence: \"model-presence.csv\"");
    Cli.ok("generate", model, "--seed=2", "--out", folder.resolve("twin"));

    assertThat(Cli.refused("fit", run, "--out", model)).contains("--force");
    Cli json = Cli.ok("fit", run, "--seed=1", "--threads=3", "--json", "--force", "--out", model);
    assertThat(json.number("mu")).isCloseTo(0.4, within(0.05));
    assertThat(json.out()).contains("\"p_interval\"", "\"p_per_lag\"", "\"chosen\"", "\"notes\"");
    assertThat(model).hasContent(written);
    Path edges = run.resolve("edges.csv");
    assertThat(Cli.refused("fit", edges, "--force", "--out", edges)).contains("network to read");
    assertThat(Cli.refused("fit", run, "--out", folder.resolve("model.json"))).contains(".yaml");
  }
}
