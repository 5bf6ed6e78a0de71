package org.mesoplex.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mesoplex.spark.Local.spark;
import static org.mesoplex.spark.Local.succeeds;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.core.Progress;
import org.mesoplex.core.Workers;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.detection.experiment.Experiment;
import org.mesoplex.detection.experiment.Outcome;
import org.mesoplex.detection.experiment.Results;
import org.mesoplex.detection.experiment.Study;

class ExperimentIT {
  private static final String EXPERIMENT =
      """
      model: small-world-star
      set: {nodes: 40, aspects.layer.size: 3, presence: present.csv}
      sweep:
        edges.rewire: [0.1, 0.5]
      detectors:
        - {type: leiden, sweep: {omega: [0, 1]}}
        - infomap
      partitions: 2
      runs: 2
      seed: 4
      """;

  @TempDir Path folder;
  private Path file;
  private MesoplexSpark mesoplex;

  @BeforeEach
  void writeTheExperiment() throws IOException {
    file = Files.writeString(folder.resolve("study.yaml"), EXPERIMENT);
    Files.write(
        folder.resolve("present.csv"),
        Stream.concat(
                Stream.of("node,layer"),
                IntStream.range(7, 120).mapToObj(i -> i % 40 + "," + i / 40))
            .toList());
    mesoplex = new MesoplexSpark(Local.SESSION, List.of(Programs.PLUGIN));
  }

  /** Returns the lines of the results, without the last column, which is a time. */
  private static List<String> scores(Path study) throws IOException {
    return Files.readAllLines(study.resolve(Results.RESULTS)).stream()
        .map(line -> line.substring(0, line.lastIndexOf(',')))
        .toList();
  }

  private List<String> onOneMachine(Experiment experiment) throws IOException {
    Path out = Files.createDirectory(folder.resolve("one"));
    experiment.run(new Workers(1), Progress.NONE).write(out);
    return scores(out);
  }

  @Test
  void anObjectThatExecutorsCannotRebuildIsRefused() {
    Experiment experiment =
        mesoplex
            .experiments()
            .builder(1)
            .set("model=temporal")
            .detector(
                "mine",
                (network, context) -> Detection.of(network.stateNodes(), (node, layer) -> 0))
            .build();
    assertThatThrownBy(() -> mesoplex.experiment(experiment))
        .hasMessageContaining("cannot be sent to the executors");
  }

  @Test
  void givesTheCommandsResultsForAnyNumberOfTasks() throws Exception {
    List<String> expected = onOneMachine(mesoplex.experiments().load(file.toString()));
    assertThat(expected).hasSize(25).filteredOn(line -> line.contains(",ok,")).hasSize(24);
    Path out = folder.resolve("spark");

    for (int tasks : new int[] {1, 5, 100}) {
      succeeds(
          spark(
              "experiment",
              file,
              "--plugins",
              Programs.PLUGIN,
              "--tasks",
              tasks,
              "--out",
              out,
              "--force"));
      assertThat(scores(out)).isEqualTo(expected);
    }
  }

  @Test
  void keepsPartitionsTellsFactsAndRescoresAsTheCommandDoes() throws Exception {
    Files.writeString(
        folder.resolve("mine.sh"),
        "awk -F, -v OFS=, -v k=$(($3 + $4)) 'NR > 1 { $3 = $1 % k } 1' \"$1\" > \"$2\"\n");
    Files.writeString(
        file,
        """
        model: temporal
        set: {nodes: 40, aspects.time.size: 3, edges.degrees.max: 10, null-model.theta: 0.05}
        detectors:
          - type: command
            run: [sh, mine.sh, "{states}", "{output}", "{more}", "{planted.communities}"]
            params: {more: 0}
            sweep: {more: [0, 1]}
          - leiden
        partitions: 3
        seed: 1
        scores: [nmi]
        keep: partitions
        """);
    Path out = folder.resolve("spark");
    Path one = folder.resolve("one");
    succeeds(
        Programs.mesoplex(
            "experiment", file, "--allow-commands", "--set", "scores=[nmi,ari]", "--out", one));

    succeeds(spark("experiment", file, "--allow-commands", "--tasks", 2, "--out", out));
    succeeds(spark("experiment", out, "--rescore", "--set", "scores=[nmi,ari]", "--out", out));

    assertThat(scores(out))
        .isEqualTo(scores(one))
        .filteredOn(line -> line.contains(",ok,"))
        .hasSize(9);
    for (String name :
        List.of(
            Results.COMPARISONS,
            Results.FLAGS,
            Results.PARTITIONS,
            Results.EXPERIMENT,
            "inputs/mine.sh")) {
      assertThat(out.resolve(name)).hasSameBinaryContentAs(one.resolve(name));
    }
  }

  @Test
  void saysWhyAModelHasNoCeiling() throws IOException {
    Path out = folder.resolve("spark");
    Local.Result result =
        spark(
            "experiment",
            file,
            "--plugins",
            Programs.PLUGIN,
            "--set",
            "detectors=[leiden, blind]",
            "--out",
            out);

    succeeds(result);
    assertThat(result.output())
        .contains("This model has no ceiling, because it knows no law.")
        .doesNotContain("failed or timed out");
    assertThat(scores(out)).filteredOn(line -> line.contains(",no-ceiling,")).hasSize(8);
  }

  @Test
  void resumesAStudyAndSendsItsFilesAlong() throws IOException {
    Experiment experiment = mesoplex.experiments().load(file.toString());
    List<String> expected = onOneMachine(experiment);
    Outcome earlier = experiment.runner().run(9);
    Path out = folder.resolve("spark");
    try (Study study = Study.open(experiment, out, Study.Earlier.RESUME)) {
      study.record(earlier);
    }

    try (Study study = Study.open(experiment, out, Study.Earlier.RESUME)) {
      SparkExperiment sent = mesoplex.withTasks(3).experiment(experiment);
      Files.delete(folder.resolve("present.csv"));
      assertThat(sent.run(study).outcomes()).contains(earlier);
      study.commit();
    }

    assertThat(scores(out)).isEqualTo(expected);
  }

  @Test
  void resumesTheReleasesStudiesAsTheCommandDoes() throws Exception {
    String stored = "../examples/src/test/resources/released/studies/.";
    succeeds(Programs.run(Stream.of("cp", "-R", stored, folder)));
    Path study = folder.resolve("experiment.yaml");
    Path killed = folder.resolve("killed");
    Path byCommand = Files.createDirectory(folder.resolve("command"));
    Files.copy(killed.resolve("journal.txt"), byCommand.resolve("journal.txt"));

    Local.Result finished =
        spark("experiment", study, "--allow-commands", "--out", folder.resolve("finished"));
    succeeds(finished);
    assertThat(finished.output()).contains("12 of 12 runs are made already", "add --force");
    assertThat(folder.resolve("calls")).doesNotExist();

    Local.Result resumed = spark("experiment", study, "--allow-commands", "--out", killed);
    succeeds(resumed);
    assertThat(resumed.output()).contains("2 of 12 runs", "'leiden' are all made again");
    succeeds(Programs.mesoplex("experiment", study, "--allow-commands", "--out", byCommand));
    assertThat(scores(killed)).isEqualTo(scores(byCommand));
    for (String name : List.of("mesoplex-versions.csv", "mesoplex-0.1.0-results.csv")) {
      assertThat(killed.resolve(name)).hasSameBinaryContentAs(byCommand.resolve(name));
    }
  }

  private Experiment manyRuns(String edges, int networks) throws IOException {
    Files.writeString(
        file,
        """
        model: temporal
        set: {nodes: 10, aspects.time.size: 1, edges: %s}
        detectors: [leiden]
        partitions: %d
        seed: 1
        """
            .formatted(edges, networks));
    return mesoplex.experiments().load(file.toString());
  }

  @Test
  void aStudyMayExceedWhatSparkLetsOneJobReturn() throws IOException {
    Experiment experiment = manyRuns("{type: faulty, attempts: 0}", 300);
    SparkConf settings = Local.SESSION.sparkContext().conf();
    settings.set("spark.driver.maxResultSize", "20k");

    try (Study study = Study.open(experiment, folder.resolve("out"), Study.Earlier.RESUME)) {
      assertThat(mesoplex.experiment(experiment).run(study).outcomes()).hasSize(300);
    } finally {
      settings.remove("spark.driver.maxResultSize");
    }
  }

  @Test
  void aJournalThatCannotBeWrittenIsNotBlamedOnSpark() throws IOException {
    Experiment experiment = manyRuns("{type: faulty, attempts: 0}", 1);
    Study study = Study.open(experiment, folder.resolve("out"), Study.Earlier.RESUME);
    study.close();

    assertThatThrownBy(() -> mesoplex.experiment(experiment).run(study))
        .isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void aCancelledTaskStopsAfterItsCurrentRun() throws Exception {
    Experiment experiment = manyRuns("{type: cancelling}", 20);

    try (Study study = Study.open(experiment, folder.resolve("out"), Study.Earlier.RESUME)) {
      assertThatThrownBy(() -> mesoplex.withTasks(1).experiment(experiment).run(study))
          .isInstanceOf(SparkJobException.class);
    }

    assertThat(TestPlugins.Cancelling.TASK_ENDED.await(1, TimeUnit.MINUTES)).isTrue();
    assertThat(TestPlugins.Cancelling.LAYERS).hasValue(1);
  }

  @Test
  void theDatasetHoldsTheRowsOfTheResults() throws IOException {
    Experiment experiment = mesoplex.experiments().load(file.toString());
    onOneMachine(experiment);

    Dataset<Row> rows = mesoplex.withTasks(3).experiment(experiment).results();

    Dataset<Row> written =
        Local.SESSION
            .read()
            .schema(rows.schema())
            .option("header", true)
            .option("enforceSchema", false)
            .csv(folder.resolve("one/results.csv").toString());
    assertThat(rows.drop("seconds").collectAsList())
        .hasSize(24)
        .containsExactlyInAnyOrderElementsOf(written.drop("seconds").collectAsList());
  }

  @Test
  void startsProgramsOnlyIfAllowedAndReportsThoseThatFail() throws IOException {
    Files.writeString(
        file,
        "model: temporal\n"
            + "set: {aspects.time.size: 2}\n"
            + "detectors: [{type: command, run: [sh, -c, 'exit 3', '{input}', '{output}']}]\n");
    Path out = folder.resolve("spark");

    Local.Result refused = spark("experiment", file, "--out", out);
    assertThat(refused.code()).isEqualTo(2);
    assertThat(refused.output()).contains("--allow-commands");
    assertThat(out).doesNotExist();

    assertThat(spark("experiment", file, "--out", out, "--allow-commands").output())
        .contains("failures.csv");
    assertThat(scores(out).get(1)).contains(",failed,");
  }

  @Test
  void refusesAnAddressForAStudy() {
    Local.Result result = spark("experiment", file, "--out", "remote://" + folder.resolve("out"));

    assertThat(result.code()).isEqualTo(2);
    assertThat(result.output()).contains("takes a path");
  }
}
