package org.mesoplex.formats.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.core.InputException;
import org.mesoplex.formats.internal.output.Trees;

class OutputFolderTest {
  @TempDir Path folder;

  private OutputFolder open(boolean replace) {
    return OutputFolder.open(
        folder,
        replace,
        root ->
            Stream.of("manifest.json", "old.csv")
                .map(root::resolve)
                .filter(Files::exists)
                .toList());
  }

  private List<String> files() throws IOException {
    return Trees.files(folder).stream().map(Path::toString).toList();
  }

  @Test
  void nothingShowsBeforeTheCommit() throws IOException {
    try (OutputFolder output = open(false)) {
      Files.writeString(output.staging().resolve("new.csv"), "x");
      assertThat(files()).allMatch(name -> name.startsWith("."));
      assertThatThrownBy(() -> open(true))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("Another run");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFileThatAppearsMeanwhileIsKept() throws IOException {
    try (OutputFolder output = open(false)) {
      Files.writeString(output.staging().resolve("new.csv"), "ours");
      Files.writeString(folder.resolve("new.csv"), "theirs");
      assertThatThrownBy(output::commit).hasMessageContaining("'replace: true'");
    }
    assertThat(folder.resolve("new.csv")).hasContent("theirs");
  }

  @Test
  void aCommitThatWasCutShortIsFinished() throws IOException {
    Path ready = Files.createDirectory(folder.resolve(".mesoplex-ready"));
    Files.writeString(ready.resolve(".obsolete"), "old.csv\n");
    Files.writeString(ready.resolve("manifest.json"), "new");
    Files.writeString(ready.resolve("b.csv"), "new");
    Files.writeString(folder.resolve("a.csv"), "new");
    Files.writeString(folder.resolve("b.csv"), "old");
    Files.writeString(folder.resolve("old.csv"), "old");
    open(true).close();
    assertThat(files()).containsExactly("a.csv", "b.csv", "manifest.json");
    assertThat(folder.resolve("b.csv")).hasContent("new");
  }
}
