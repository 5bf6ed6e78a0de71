package org.mesoplex.detection.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.core.InputException;
import org.mesoplex.core.PluginException;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.DetectionTimeoutException;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.Detectors;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.detection.TinyNetworks;
import org.mesoplex.testkit.DetectorContract;

@DisabledOnOs(OS.WINDOWS)
class CommandDetectorTest {
  private static final Catalog CATALOG = Catalog.discover();
  private static final Network NETWORK =
      TinyNetworks.planted(8, Layers.of(Aspect.ordered("time", 2)), 6, 0, 1);

  /** Puts every eight nodes of the file of state nodes into a community. */
  private static final String BY_NUMBER =
      "awk -F, -v OFS=, 'NR > 1 { $NF = int($1 / 8) } 1' \"$0\" > \"$1\"";

  @TempDir Path folder = Path.of("");

  @Nested
  class Contract extends DetectorContract {
    @Override
    protected Detector detector() {
      return shell(BY_NUMBER, "{states}", "{output}");
    }
  }

  private Detector shell(String script, String... arguments) {
    List<String> run = Stream.concat(Stream.of("sh", "-c", script), Stream.of(arguments)).toList();
    return CATALOG.create(Detector.class, "command", Map.of("run", run, "directory", folder));
  }

  private static Detection run(Detector detector) {
    return Detectors.run(detector, NETWORK, DetectionContext.of(1));
  }

  /** Returns the text of the log that a failure names, and removes it. */
  private static String keptLog(Throwable failure) throws IOException {
    Matcher name =
        Pattern.compile("kept in (.*), and").matcher(String.valueOf(failure.getMessage()));
    assertThat(name.find()).isTrue();
    Path log = Path.of(name.group(1));
    String text = Files.readString(log);
    Files.delete(log);
    return text;
  }

  @Test
  void argumentsArriveAsTypedAndTheFolderIsRemoved() throws IOException {
    String odd = "a b; $(touch x) * {other} \\ $1";
    String script =
        BY_NUMBER + "; printf '%s\\n' \"$2\" \"$3\" \"$4\" > seen; head -n 1 \"$4\" >> seen";
    run(shell(script, "{states}", "{output}", odd, "--ordered={ordered}", "{input}"));
    List<String> seen = Files.readAllLines(folder.resolve("seen"));
    assertThat(seen).startsWith(odd, "--ordered=time").endsWith("source,target,time");
    assertThat(Path.of(seen.get(2)).getParent()).doesNotExist();
    assertThat(folder.resolve("x")).doesNotExist();
  }

  @Test
  void aFailureKeepsAllTheErrorOutputAndShowsItsEnd() throws IOException {
    Throwable failure = catchThrowable(() -> run(shell("seq 100000 >&2; exit 3")));
    assertThat(failure)
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("exit code 3")
        .hasMessageEndingWith("100000");
    assertThat(keptLog(failure).lines()).hasSize(100_000);
  }

  @Test
  void theTimeOutEndsChildrenAndOrphans() throws IOException, InterruptedException {
    String script =
        "sleep 60 & echo $! > ids; (sleep 60 & echo $! >> ids; sleep 0.5); echo stuck >&2; wait";
    Map<String, Object> settings =
        Map.of("run", List.of("sh", "-c", script), "directory", folder, "timeout", 2);
    Throwable failure =
        catchThrowable(() -> run(CATALOG.create(Detector.class, "command", settings)));
    assertThat(failure).isInstanceOf(DetectionTimeoutException.class).hasMessageContaining("2 s");
    assertThat(keptLog(failure)).isEqualTo("stuck\n");
    List<String> ids = Files.readAllLines(folder.resolve("ids"));
    for (int wait = 0;
        wait < 100 && ids.stream().anyMatch(CommandDetectorTest::isRunning);
        wait++) {
      Thread.sleep(50);
    }
    assertThat(ids).hasSize(2).noneMatch(CommandDetectorTest::isRunning);
  }

  /** A process that has ended has no command, even if nobody has collected it yet. */
  private static boolean isRunning(String id) {
    return ProcessHandle.of(Long.parseLong(id)).flatMap(p -> p.info().command()).isPresent();
  }

  @Test
  void aMissingOrIncompletePartitionIsAFailure() {
    assertThatThrownBy(() -> run(shell("cat")))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("wrote no partition");
    assertThatThrownBy(() -> run(shell("head -n 5 \"$0\" > \"$1\"", "{states}", "{output}")))
        .isInstanceOf(PluginException.class)
        .hasMessageContaining("no community for node");
  }

  @Test
  void stateNodesWithoutEdgesMayBeLeftOut() {
    Network sparse =
        new Network(NETWORK.stateNodes(), List.of(EdgeList.builder(0).add(0, 1).build()));
    Detector two = shell("printf 'node,time,community\\n0,0,a\\n1,0,a\\n' > \"$0\"", "{output}");
    Detection found = Detectors.run(two, sparse, DetectionContext.of(1));
    assertThat(found.partition().layer(0).toArray()).containsExactly(0, 0, 1, 2, 3, 4, 5, 6);
    assertThat(found.notes()).anyMatch(note -> note.contains("left out 14 state nodes"));
  }

  @Test
  void aPrintedMeritRanksRuns() throws IOException {
    Detector rated =
        shell(BY_NUMBER + "; echo $2 >> seeds; echo merit $2", "{states}", "{output}", "{seed}");
    Detection best = Detectors.best(rated, NETWORK, 4, DetectionContext.of(1));
    List<Double> seeds =
        Files.readAllLines(folder.resolve("seeds")).stream().map(Double::valueOf).toList();
    assertThat(seeds).hasSize(4).doesNotHaveDuplicates();
    assertThat(best.merit()).hasValue(Collections.max(seeds));
  }

  @Test
  void settingsThatCannotWorkAreRefused() {
    Map<String, Map<String, Object>> faults =
        Map.of(
            "No shell is used", Map.of("run", "no-such-program mine.py"),
            "must name a program", Map.of("run", List.of()),
            "without a folder", Map.of("run", "true", "output", "../partition.csv"),
            "written as 'cvs'", Map.of("run", "true", "format", "cvs"));
    faults.forEach(
        (message, settings) ->
            assertThatThrownBy(() -> run(CATALOG.create(Detector.class, "command", settings)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message));
  }
}
