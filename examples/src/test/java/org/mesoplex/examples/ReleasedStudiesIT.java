package org.mesoplex.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.core.Version;

/** Studies that Mesoplex 0.1.0 wrote go on under this version. Never edit their files. */
class ReleasedStudiesIT {
  private static final Path STORED =
      Path.of("src/test/resources/released/studies").toAbsolutePath();
  private static final String NOW = Version.current();
  private static final String OLD_ROWS = "mesoplex-0.1.0-results.csv";
  private static final String VERSIONS = "mesoplex-versions.csv";

  @TempDir Path folder;

  @BeforeEach
  void copy() throws Exception {
    Shell.ok(folder, "cp -R '" + STORED + "/.' .");
  }

  private String experiment(String options) throws Exception {
    return Shell.ok(folder, "mesoplex experiment experiment.yaml --allow-commands " + options)
        .err();
  }

  /** Returns a table's lines without the facts, for which the release's rows have empty cells. */
  private List<String> lines(String file) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(file));
    return lines.get(0).contains("planted_communities")
        ? lines.stream().map(line -> line.replaceFirst("(,[^,]*){4}(?=,[^,]*$)", "")).toList()
        : lines;
  }

  private List<String> rows(String file, String detector) throws IOException {
    return lines(file).stream().filter(row -> row.contains("," + detector + ",")).toList();
  }

  private List<String> withoutTimes(String file) throws IOException {
    return lines(file).stream().map(row -> row.substring(0, row.lastIndexOf(','))).toList();
  }

  @Test
  void aKilledStudyKeepsAProgramsRowsAndMakesABuiltInDetectorsAgain() throws Exception {
    assertThat(experiment("--out killed"))
        .contains(
            "12 runs, of which 2 are saved already",
            "The runs of 'leiden' are all made again",
            OLD_ROWS,
            "The runs of 'mine' are kept from Mesoplex 0.1.0");
    assertThat(folder.resolve("calls")).hasContent("run\nrun\n");
    assertThat(rows("killed/results.csv", "mine"))
        .containsAll(rows("killed/" + OLD_ROWS, "mine"))
        .hasSize(4);
    assertThat(withoutTimes("killed/" + OLD_ROWS))
        .isEqualTo(withoutTimes("finished/results.csv").subList(0, 9));
    assertThat(rows("killed/results.csv", "leiden"))
        .doesNotContainAnyElementsOf(rows("killed/" + OLD_ROWS, "leiden"));
    assertThat(Files.readAllLines(folder.resolve("killed").resolve(VERSIONS)))
        .containsExactly(
            "detector,version,runs", "leiden," + NOW + ",8", "mine,0.1.0,2", "mine," + NOW + ",2");
    assertThat(folder.resolve("killed/report.html"))
        .content()
        .contains("Mesoplex " + NOW + " (leiden, mine) and 0.1.0 (mine).");

    Shell.ok(folder, "cp -R killed first; mesoplex plot killed --out again.html");
    assertThat(folder.resolve("again.html"))
        .hasSameBinaryContentAs(folder.resolve("killed/report.html"));
    assertThat(experiment("--out killed"))
        .contains("12 are saved already")
        .doesNotContain("made again");
    Shell.ok(folder, "diff -r first killed");

    assertThat(experiment("--out first --force")).doesNotContain("0.1.0");
    assertThat(folder.resolve("first").resolve(OLD_ROWS)).doesNotExist();
    assertThat(withoutTimes("killed/results.csv")).isEqualTo(withoutTimes("first/results.csv"));
  }

  @Test
  void anEnlargedStudyKeepsItsOldTableBesideTheNewOne() throws Exception {
    String more = "--out finished --set partitions=3";
    Shell refused =
        Shell.run(folder, "mesoplex experiment experiment.yaml --allow-commands " + more);
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains("began, in: partitions. Add --reuse");

    assertThat(experiment(more + " --reuse")).contains("18 runs, of which 4 are saved already");
    assertThat(folder.resolve("finished").resolve(OLD_ROWS))
        .hasSameBinaryContentAs(STORED.resolve("finished/results.csv"));
    assertThat(Files.readAllLines(folder.resolve("finished").resolve(VERSIONS)))
        .containsExactly(
            "detector,version,runs", "leiden," + NOW + ",12", "mine,0.1.0,4", "mine," + NOW + ",2");
  }

  @Test
  void anAddedDetectorLeavesTheOthersAsTheyAre() throws Exception {
    List<String> old = Files.readAllLines(folder.resolve("finished/results.csv"));
    Path file = folder.resolve("experiment.yaml");
    Files.writeString(file, Files.readString(file).replace("partitions:", "  - auto\npartitions:"));

    assertThat(experiment("--out finished --reuse")).contains("16 runs, of which 12 are saved");
    assertThat(lines("finished/results.csv")).containsAll(old);
    assertThat(folder.resolve("finished/report.html"))
        .content()
        .contains("Mesoplex 0.1.0 (leiden, mine) and " + NOW + " (auto).");
  }

  @Test
  void anEditedScriptStillCountsAsAChange() throws Exception {
    Shell.ok(folder, "echo true >> mine.sh");
    assertThat(experiment("--out finished --reuse")).contains("of which 8 are saved");
    assertThat(Files.readAllLines(folder.resolve("finished").resolve(VERSIONS)))
        .containsExactly("detector,version,runs", "leiden,0.1.0,8", "mine," + NOW + ",4");
  }

  /** This fails too if a released detector's settings or defaults change. */
  @Test
  void aFinishedStudyOfEveryDetectorRunsNothingAndKeepsItsFailures() throws Exception {
    assertThat(
            Shell.ok(folder, "mesoplex experiment every-detector.yaml --out every-detector").err())
        .contains(
            "11 runs, of which 11 are saved already",
            "'half' are all from Mesoplex 0.1.0, and are kept with their failures",
            "add --force");
    for (String file : List.of("results.csv", "failures.csv")) {
      assertThat(folder.resolve("every-detector").resolve(file))
          .hasSameBinaryContentAs(STORED.resolve("every-detector").resolve(file));
    }
  }

  @Test
  void oldTablesKeepTheirVersionWhileANewStudyIsUnderWay() throws Exception {
    Shell.ok(
        folder,
        "mesoplex experiment every-detector.yaml --out every-detector --force --estimate;"
            + " mesoplex plot every-detector --out report.html");
    assertThat(folder.resolve("every-detector/journal.txt")).content().doesNotContain("=0.1.0");
    assertThat(folder.resolve("report.html")).content().contains("Mesoplex 0.1.0.");
  }
}
