package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.cli.output.Terminal;
import org.mesoplex.core.Mention;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.Formats;
import org.mesoplex.formats.model.Models;

/** Libraries name a setting by its key, and only the front ends spell it as a flag. */
class FlagsTest {
  private static final List<String> LIBRARIES =
      List.of(
          "core",
          "null-models",
          "dependency-tensors",
          "edge-models",
          "formats",
          "detection-eval",
          "spark");
  private static final Pattern SPARK_FRONT_END =
      Pattern.compile(".*\\Wspark\\W(Main|Flags|\\w*[Cc]ommand)\\.java");

  private static final Pattern COMMENT_OR_LITERAL =
      Pattern.compile(
          "(?s)/\\*.*?\\*/|//[^\\n]*|'\\\\?.'|\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\]++)*+\"");
  private static final Pattern FLAG =
      Pattern.compile("(?<![\\w!-])--[a-z][a-z-]*|'mesoplex [a-z]+|MESOPLEX_OPTS");
  private static final Pattern MENTION =
      Pattern.compile("\\b(?:setting|textSetting)\\(\\s*\"([a-z-]+)\"(, false)?");

  /** These belong to javac and spark-submit, whoever calls the library. */
  private static final Set<String> OF_OTHER_PROGRAMS =
      Set.of("--release", "--driver-memory", "--executor-memory", "--packages", "--jars");

  @TempDir private Path folder;

  private static List<Path> librarySources() throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String module : LIBRARIES) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src", "main", "java"))) {
        files
            .filter(file -> file.toString().endsWith(".java"))
            .filter(file -> !SPARK_FRONT_END.matcher(file.toString()).matches())
            .forEach(sources::add);
      }
    }
    return sources;
  }

  private static List<String> flagsIn(String source) {
    return COMMENT_OR_LITERAL
        .matcher(source.replaceAll("(?<!\\\\)\"\\s+\\+ \"", ""))
        .results()
        .map(MatchResult::group)
        .filter(token -> token.startsWith("\""))
        // The heading of a fitted model's file is no message.
        .filter(literal -> !literal.startsWith("\"A model fitted to a network."))
        .flatMap(literal -> FLAG.matcher(literal).results().map(MatchResult::group))
        .filter(flag -> !OF_OTHER_PROGRAMS.contains(flag))
        .toList();
  }

  @Test
  void noLibraryNamesAFlag() throws IOException {
    assertThat(
            flagsIn("/** --seed */ f(--i, '\"', \"Add -\" + \"-force, or run 'mesoplex fit'.\");"))
        .containsExactly("--force", "'mesoplex fit");
    for (Path file : librarySources()) {
      assertThat(flagsIn(Files.readString(file)))
          .as("%s must name settings with Mention", file)
          .isEmpty();
    }
  }

  @Test
  void everyMentionedKeyIsAnOption() throws IOException {
    Set<String> options = new TreeSet<>();
    Main.commandLine("")
        .getSubcommands()
        .values()
        .forEach(command -> options.addAll(command.getCommandSpec().optionsMap().keySet()));
    Set<String> spelled = new TreeSet<>();
    for (Path file : librarySources()) {
      MENTION
          .matcher(Files.readString(file))
          .results()
          .filter(found -> !found.group(1).equals("heap"))
          .map(found -> Mention.setting(found.group(1), found.group(2) == null))
          .forEach(mention -> spelled.add(Terminal.spelled(Message.of(mention))));
    }
    assertThat(spelled).contains("--force", "--undirected").isSubsetOf(options);
  }

  @Test
  void aNoteHasBothSpellingsAndKeepsTheUsersNames() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("'columns' --out.csv"),
            "source,target,layer,weight,'columns'\na,b,x,1,u\nb,c,y,2,v\n");
    List<String> notes = new ArrayList<>();
    Formats.discover().read(new Source(file, ReadOptions.DEFAULT, notes::add));
    assertThat(notes)
        .containsExactlyInAnyOrder(
            file + ": left out the columns 'columns'. Use 'columns' to give one a role.",
            file
                + ": assumed that 'layer' is unordered (to change that, set 'ordered: layer');"
                + " edges are undirected (to change that, set 'directed: true'); every node is in"
                + " every layer (to change that, set 'presence: active').");
    assertThat(Cli.ok("describe", file).err().lines())
        .containsExactlyInAnyOrder(
            "warning: "
                + file
                + ": left out the columns 'columns'. Use --columns to give one a role.",
            file
                + ": assumed that 'layer' is unordered (--ordered layer); edges are undirected"
                + " (--directed); every node is in every layer (--presence active).");
  }

  @Test
  void anAssignmentHasBothSpellings() {
    assertThatThrownBy(() -> Models.discover().load("temporal", "seed=1"))
        .hasMessage(
            "seed=1: the seed is no part of a model. Give it as an argument when you generate.");
    assertThat(Cli.refused("generate", "temporal", "--set", "seed=1", "--out", folder))
        .contains("--set seed=1: the seed is no part of a model. Give it as --seed.");
  }

  @Test
  void lossesAreSpelledWhenLoggedAndWhenReturned() throws IOException {
    String format = "--format=multiplex-edges";
    Path run = folder.resolve("run");
    assertThat(
            Cli.ok(
                    "generate",
                    "temporal",
                    "--set=presence=0.5",
                    "--set=edges={type: sbm, p-in: 1, p-out: 1}",
                    "--set=aspects.time.size=2",
                    "--seed=1",
                    format,
                    "--out",
                    run)
                .err())
        .contains("Read it with --presence active.");
    Path file = Files.writeString(folder.resolve("a.csv"), "source,target\na,b\n");
    assertThat(Cli.ok("convert", file, folder.resolve("a.edges"), format, "--directed").err())
        .contains("Read it with --directed.");
  }
}
