package org.mesoplex.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What can befall a run of the packaged command. None may spoil the earlier run in its folder. */
class MishapsIT {
  private static final String LARGE =
      "mesoplex generate temporal --seed 2 --set nodes=300000 --out run --force";

  @TempDir Path folder;
  private String earlier;

  @BeforeEach
  void writeAnEarlierRun() throws Exception {
    Shell.ok(folder, "mesoplex generate temporal --seed 1 --out run");
    earlier = visibleFiles();
  }

  private String visibleFiles() throws Exception {
    return Shell.ok(folder, "cksum run/*").out();
  }

  private Process startWriting(String command) throws Exception {
    Process process =
        Shell.command(folder, "exec " + command)
            .redirectError(folder.resolve("err").toFile())
            .start();
    while (!Files.exists(folder.resolve("run/.mesoplex-partial/edges.csv"))) {
      assertThat(process.isAlive()).as(Files.readString(folder.resolve("err"))).isTrue();
      Thread.sleep(5);
    }
    return process;
  }

  @Test
  void aKilledExtendLeavesTheOldRunWhole() throws Exception {
    startWriting("mesoplex extend run --layers 30000").destroyForcibly().waitFor();
    assertThat(visibleFiles()).isEqualTo(earlier);
    Shell.ok(folder, "mesoplex extend run --layers 1");
    assertThat(Shell.ok(folder, "ls -A run").out())
        .isEqualTo("edges.csv\nmanifest.json\npartition.csv\n");
  }

  @Test
  void anInterruptedRunCleansUpAndASecondRunIsTurnedAway() throws Exception {
    Process first = startWriting(LARGE);
    // Stopped, so that it holds the folder for however long the second one takes to start.
    Shell.ok(folder, "kill -STOP " + first.pid());
    Shell second = Shell.run(folder, LARGE);
    // The JVM treats this like Ctrl-C, which a background process may be set to ignore.
    Shell.ok(folder, "kill -TERM " + first.pid() + "; kill -CONT " + first.pid());
    assertThat(first.waitFor()).isNotZero();
    assertThat(second.exitCode()).isEqualTo(2);
    assertThat(second.err()).contains("Another run is writing to run");
    assertThat(folder.resolve("err")).isEmptyFile();
    assertThat(visibleFiles()).isEqualTo(earlier);
    assertThat(Shell.ok(folder, "ls -A run").out()).hasLineCount(3);
  }

  @Test
  void aFullDisk() throws Exception {
    // A limit on file size fails a write as a full disk does, and needs no privileges.
    Shell result =
        Shell.run(folder, "ulimit -f 600; mesoplex generate temporal --seed 2 --out run --force");
    assertThat(result.exitCode()).isEqualTo(1);
    assertThat(result.err()).contains("free space").hasLineCount(1);
    assertThat(visibleFiles()).isEqualTo(earlier);
    assertThat(Shell.ok(folder, "ls -A run").out()).hasLineCount(3);
  }

  @Test
  void tooSmallAHeapSaysHowMuchToGive() throws Exception {
    String command =
        "mesoplex generate multiplex --seed 1 --set nodes=1e6 --set aspects.layer.size=1 --out run"
            + " --force";
    Shell refused = Shell.run(folder, "MESOPLEX_OPTS=-Xmx64m " + command);
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(visibleFiles()).isEqualTo(earlier);
    Matcher advice = Pattern.compile("MESOPLEX_OPTS=-Xmx\\w+").matcher(refused.err());
    assertThat(advice.find()).as(refused.err()).isTrue();
    Shell.ok(folder, advice.group() + " " + command);
  }

  @Test
  void aFolderThatCannotBeMade() throws Exception {
    Shell result =
        Shell.run(folder, "mesoplex generate temporal --seed 1 --out run/edges.csv/below");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("edges.csv is a file").hasLineCount(1);
    assertThat(visibleFiles()).isEqualTo(earlier);
  }

  @Test
  void aFolderThatCannotBeWritten() throws Exception {
    // Root may write anywhere until it gives up that right.
    Shell result =
        Shell.run(
            folder,
            "chmod a-w run; as=; if [ $(id -u) = 0 ]; then as='setpriv --bounding-set"
                + " -dac_override'; fi; $as mesoplex generate temporal --seed 2 --out run --force");
    Shell.ok(folder, "chmod u+w run");
    assumeTrue(!result.err().contains("setpriv"), "root cannot give up its rights here");
    assertThat(result.exitCode()).isEqualTo(2);
    assertThat(result.err()).contains("Cannot write to run: permission denied").hasLineCount(1);
    assertThat(visibleFiles()).isEqualTo(earlier);
  }

  @Test
  void withoutFontsAStudyStillWritesItsTables() throws Exception {
    Files.writeString(folder.resolve("fonts.conf"), "<fontconfig></fontconfig>");
    Shell result =
        Shell.ok(
            folder,
            "FONTCONFIG_FILE=$PWD/fonts.conf MESOPLEX_OPTS=-Duser.home=$PWD mesoplex experiment"
                + " \"$MESOPLEX/examples/src/test/resources/format-1/experiment.yaml\" --out"
                + " study");
    assertThat(result.err()).contains("warning: there are no figures").doesNotContain("\tat ");
    assertThat(folder.resolve("study/results.csv")).isNotEmptyFile();
  }

  @Test
  void aClosedPipe() throws Exception {
    Process process = Shell.command(folder, "exec mesoplex plugins").start();
    process.getInputStream().close();
    assertThat(new String(process.getErrorStream().readAllBytes(), UTF_8))
        .contains("standard output was closed")
        .hasLineCount(1);
    assertThat(process.waitFor()).isEqualTo(1);
  }
}
