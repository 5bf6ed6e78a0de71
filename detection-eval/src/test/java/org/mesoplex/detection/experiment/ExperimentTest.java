package org.mesoplex.detection.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mesoplex.detection.experiment.Fixtures.EXPERIMENTS;
import static org.mesoplex.detection.experiment.Fixtures.run;
import static org.mesoplex.detection.experiment.Fixtures.small;
import static org.mesoplex.detection.experiment.Fixtures.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mesoplex.core.InputException;

class ExperimentTest {
  @Test
  void anyOracleIsACeiling() {
    assertThat(Fixtures.small("detectors=[peeks, oracle, leiden]").design().entrants())
        .extracting(Entrant::isCeiling)
        .containsExactly(true, true, false);
  }

  @Test
  void aTimeoutThatEndsTheRunIsTheExperiments() {
    Experiment experiment = small("detectors=[{type: command, run: [x], timeout: 2}]");
    assertThat(experiment.design().entrants().get(0).timeout()).contains(Duration.ofSeconds(2));
  }

  @Test
  void aListOfValuesIsSentToTheSweep() {
    assertThatThrownBy(() -> small("detectors=[{type: leiden, effort: [1, 2]}]"))
        .hasMessageEndingWith("got a list. Values to try go under the detector's 'sweep'.");
  }

  @Test
  void aDetectorsOwnTimeoutIsNotSwallowed() {
    assertThatThrownBy(() -> Fixtures.small("detectors=[{type: patient, timeout: 2}]"))
        .hasMessageContaining("sweep: {timeout: [VALUE]}");
    assertThat(
            Fixtures.small("detectors=[{type: patient, use-mcmc-steps: 3, sweep: {timeout: [2]}}]")
                .runner()
                .run(0)
                .message())
        .contains("2 and 3");
  }

  @Test
  void hasOneRowForEachCombination() {
    List<String> table = table(run(small()));

    assertThat(table.get(0))
        .isEqualTo(
            "edges.mu,omega,detector,partition,network,run,partition_seed,edge_seed,detector_seed,status,mean_nmi,multilayer_nmi,mean_vi,multilayer_vi,planted_communities,found_communities,largest_share,inside_share");
    assertThat(table.stream().skip(1).map(line -> List.of(line.split(",", -1)).subList(0, 6)))
        .hasSize(2 * 3 * 3 * 2 * 2)
        .doesNotHaveDuplicates();
  }

  @Test
  void anyRunAloneFromTheTextEqualsThatOfTheWholeStudy() {
    Experiment experiment = small("edges.degrees.min=4", "detectors.classic.gamma=1.5");
    List<Outcome> alone =
        IntStream.range(0, experiment.size())
            .mapToObj(
                unit ->
                    EXPERIMENTS.parse(experiment.text()).runner().run(experiment.size() - 1 - unit))
            .toList();

    assertThat(table(experiment.results(alone))).isEqualTo(table(run(experiment)));
    assertThat(EXPERIMENTS.parse(experiment.text()).text()).isEqualTo(experiment.text());
  }

  @Test
  void allDetectorsAndRunsSeeTheSameNetworks() {
    Results results = run(small("detectors=[checksum, {type: checksum, name: twin}]"));
    Map<Integer, Set<String>> seen = new HashMap<>();
    results
        .outcomes()
        .forEach(
            outcome ->
                seen.computeIfAbsent(outcome.unit() / 4, key -> new HashSet<>())
                    .add(outcome.message()));

    assertThat(seen.values())
        .hasSize(12)
        .doesNotHaveDuplicates()
        .allMatch(edges -> edges.size() == 1);
  }

  @Test
  void aLargerStudyHoldsTheRowsOfASmallerOne() {
    assertThat(table(run(small("partitions=4", "runs=3", "edges.mu=[0, 0.1, 0.6]"))))
        .containsAll(table(run(small())));
  }

  @Test
  void failuresAndTimeOutsAreRowsAndTheStudyGoesOn() {
    Results results =
        run(
            small(
                "partitions=1",
                "networks=1",
                "runs=1",
                "edges.mu=0.1",
                "detectors=[throws, {type: hangs, timeout: 0.05, sweep: {polite: [true, false]}},"
                    + " peeks]"));

    assertThat(results.outcomes())
        .extracting(outcome -> outcome.status().toString())
        .containsExactly("failed", "timeout", "timeout", "ok");
    assertThat(results.outcomes().get(0).message()).contains("no luck");
    assertThat(results.outcomes().get(3).scores()).containsExactly(1.0, 1.0, 0.0, 0.0);
    assertThat(table(results).get(1)).matches(".*,failed,,,,,\\d,,0\\.\\d+,0\\.\\d+");
  }

  @Test
  void rangesCountInDecimalsAndKeysMayBeNested() {
    Sweep sweep = small("sweep={edges: {mu: {from: 0, to: 0.4, step: 0.1}}}").design().sweep();

    assertThat(sweep.values("edges.mu")).containsExactly("0", "0.1", "0.2", "0.3", "0.4");
  }

  @Test
  void pathsStayRelativeToTheFileThatHoldsThem(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve("models"));
    Files.writeString(
        folder.resolve("models/planted.csv"), "node,layer,community\n0,0,0\n1,0,0\n2,0,1\n3,0,1\n");
    Files.writeString(
        folder.resolve("models/model.yaml"),
        "{nodes: 4, aspects: [{name: layer, size: 1, ordered: false}], partition: planted.csv,"
            + " edges: none}");
    Files.writeString(
        folder.resolve("study.yaml"), "{model: models/model.yaml, detectors: peeks, seed: 1}");
    Experiment experiment = EXPERIMENTS.load(folder.resolve("study.yaml").toString());

    assertThat(table(run(EXPERIMENTS.parse(experiment.text())))).isEqualTo(table(run(experiment)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          partitons=3                            | Did you mean 'partitions'
          partitions=0                           | at least 1
          partitions=1000000                     | the limit is 10,000,000
          model=multiplx                         | Did you mean 'multiplex'
          edges.mu=[0.2, 1.5]                    | got 1.5
          edges.mu=[0.2, 0.20]                   | stands twice
          edges.mu=[]                            | there is no value
          edges.mu=0.2,0.4                       | a list in brackets
          edges.mu={from: 0, to: 1, step: 0}     | 'step' must be above 0
          edges.mu={from: 0, to: 1, step: 1e-9}  | at most 100000 points
          sweep.edges.nu=[0.2]                   | Did you mean 'mu'
          sweep.partition=[a.csv]                | Sweep it as 'model.partition'
          detectors=[]                           | 'detectors' is missing
          detectors=[leiden, leiden]             | Give one another 'name'
          detectors=[{omega: 1}]                 | 'type' is missing
          detectors.clasic.omega=1               | Did you mean 'classic'
          detectors.classic.sweep.omgea=[1]      | Did you mean 'omega'
          timeout=0                              | seconds above 0
          scores=[nmi, nmi]                      | none twice
          show=nmi                               | Did you mean 'mean_nmi'
          """)
  void aFaultIsNamedBeforeAnythingRuns(String assignment, String message) {
    assertThatThrownBy(() -> small(assignment))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Property(tries = 30, seed = "1")
  void cellsCoverEveryRunOnce(
      @ForAll @IntRange(min = 1, max = 4) int partitions,
      @ForAll @IntRange(min = 1, max = 3) int networks,
      @ForAll @IntRange(min = 1, max = 3) int runs) {
    Experiment experiment =
        small("partitions=" + partitions, "networks=" + networks, "runs=" + runs);
    Design design = experiment.design();
    Results results =
        experiment.results(
            IntStream.range(0, design.size())
                .mapToObj(unit -> new Outcome(unit, Outcome.Status.FAILED, List.of(), 0, ""))
                .toList());

    for (int point = 0; point < design.sweep().size(); point++) {
      for (Variant variant : design.variants()) {
        List<Unit> units =
            results.outcomes(point, variant).stream()
                .map(outcome -> design.unit(outcome.unit()))
                .toList();
        assertThat(units).extracting(Unit::point).containsOnly(point);
        assertThat(units).extracting(Unit::variant).containsOnly(variant);
        assertThat(units).extracting(Unit::partition).isSorted();
        assertThat(units.stream().map(unit -> unit.seeds().partition()).distinct())
            .hasSize(partitions);
        assertThat(units.stream().map(Unit::seeds).distinct()).hasSize(partitions * networks);
        assertThat(units.stream().map(Unit::detectorSeed).distinct())
            .hasSize(partitions * networks * runs);
      }
    }
  }
}
