package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatVersionTest {
  private static final String[] NEWER = {"format version 3", "Install a newer Mesoplex"};

  @TempDir Path folder;

  private static void replace(Path file, String old, String replacement) throws IOException {
    assertThat(file).content().contains(old);
    Files.writeString(file, Files.readString(file).replace(old, replacement));
  }

  @Test
  void aNewerRunIsRefused() throws IOException {
    Path run = folder.resolve("run");
    Cli.ok("generate", "temporal", "--set", "aspects.time.size=2", "--seed", 1, "--out", run);
    replace(run.resolve("manifest.json"), "\"format_version\": 2", "\"format_version\": 3");
    Map<String, String> before = Cli.files(run);
    assertThat(Cli.refused("generate", run, "--out", folder.resolve("again"))).contains(NEWER);
    assertThat(Cli.refused("describe", run)).contains(NEWER);
    assertThat(Cli.refused("extend", run, "--layers", 1)).contains(NEWER);
    assertThat(Cli.files(run)).isEqualTo(before);
  }

  @Test
  void aModelFileMayStateItsVersion() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("model.yaml"),
            "format_version: 1\n" + Cli.ok("presets", "temporal").out());
    Cli.ok("generate", model, "--set", "aspects.time.size=2", "--out", folder.resolve("one"));
    replace(model, "format_version: 1", "format_version: 3\nnew-key: 0");
    assertThat(Cli.refused("generate", model, "--out", folder.resolve("two")))
        .contains(NEWER)
        .contains("model.yaml, line 1");
  }

  @Test
  void aNewerStudyIsRefusedAndKept() throws IOException {
    Path file = Files.writeString(folder.resolve("study.yaml"), ExperimentCommandTest.SMALL);
    Path study = folder.resolve("study");
    Cli.ok("experiment", file, "--out", study);
    Path stored = study.resolve("experiment.json");
    replace(stored, "\"format_version\": 2", "\"format_version\": 3");
    assertThat(Cli.refused("plot", study, "--out", folder.resolve("report.html"))).contains(NEWER);
    assertThat(Cli.refused("experiment", stored, "--out", folder.resolve("again"))).contains(NEWER);

    replace(study.resolve("journal.txt"), "mesoplex-journal-2", "mesoplex-journal-3");
    Map<String, String> before = Cli.files(study);
    assertThat(Cli.refused("experiment", file, "--out", study)).contains(NEWER);
    assertThat(Cli.files(study)).isEqualTo(before);
  }
}
