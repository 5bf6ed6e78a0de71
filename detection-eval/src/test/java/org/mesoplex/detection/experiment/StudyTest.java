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
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.core.Progress;
import org.mesoplex.core.Version;
import org.mesoplex.core.Workers;

class StudyTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "presence=0.6",
        "overlap={share: 0.3, memberships: 2}",
        "levels=[2]",
        "nodes=9",
        "aspects=[{name: time, size: 3, ordered: true}, {name: kind, size: 2, ordered: false}]"
      })
  void keptPartitionsGiveTheScoresOfAFreshRun(String change, @TempDir Path kept)
      throws IOException {
    Function<String, Experiment> scoredBy =
        scores ->
            Fixtures.small(
                change,
                "keep=partitions",
                "detectors=[peeks, infomap, per-layer, infer, throws]",
                "partitions=2",
                "networks=1",
                "runs=1",
                "edges.mu=0.2",
                "scores=" + scores);
    try (Study study = Study.open(scoredBy.apply("[vi]"), kept, Study.Earlier.RESUME)) {
      study.run(new Workers(2), Progress.NONE);
    }
    Experiment more = scoredBy.apply("[nmi, ari, onmi, omega, levels, event-f1, change-point-f1]");

    try (Study study = Study.open(more, kept, Study.Earlier.RESCORE)) {
      assertThat(study.pending()).isEmpty();
      assertThat(Fixtures.table(study.results())).isEqualTo(Fixtures.table(Fixtures.run(more)));
    }
  }

  @TempDir Path folder;

  private Results finish(Experiment experiment, Study.Earlier earlier, int restored)
      throws IOException {
    try (Study study = Study.open(experiment, folder, earlier)) {
      assertThat(study.done()).isEqualTo(restored);
      Results results = study.run(new Workers(2), Progress.NONE);
      study.commit();
      return results;
    }
  }

  @Test
  void resumesAfterALineThatWasCutShort() throws IOException {
    Experiment experiment = small();
    try (Study study = Study.open(experiment, folder, Study.Earlier.RESUME)) {
      Stream.of(40, 3, 17).map(experiment.runner()::run).forEach(study::record);
    }
    Path journal = folder.resolve(Journal.FILE);
    String text = Files.readString(journal);
    Files.writeString(journal, text.substring(0, text.length() - 14));
    assertThat(Results.isIn(folder)).isFalse();

    assertThat(table(finish(experiment, Study.Earlier.RESUME, 2)))
        .isEqualTo(table(run(experiment)));
    finish(experiment, Study.Earlier.RESUME, experiment.size());
  }

  @ParameterizedTest
  @CsvSource({
    "seed=8,seed",
    "nodes=31,model",
    "detectors.classic.omega=2,detectors",
    "runs=3,runs",
    "scores=ari,scores"
  })
  void aChangeIsNoticedAndNothingIsLost(String assignment, String part) throws IOException {
    Results before = finish(small(), Study.Earlier.RESUME, 0);

    assertThatThrownBy(() -> Study.open(small(assignment), folder, Study.Earlier.RESUME))
        .hasMessageContaining("began, in: " + part + ".");
    assertThat(finish(small(), Study.Earlier.RESUME, 72).outcomes()).isEqualTo(before.outcomes());
  }

  @Test
  void aDefaultWrittenOutIsNoChange() throws IOException {
    finish(small(), Study.Earlier.RESUME, 0);
    finish(small("detectors.classic.omega=1.0", "show=mean_vi"), Study.Earlier.RESUME, 72);
  }

  @Test
  void reusesOnlyTheRunsThatStillApply() throws IOException {
    finish(small(), Study.Earlier.RESUME, 0);
    Experiment changed = small("detectors.classic.omega=2", "partitions=4");

    assertThat(table(finish(changed, Study.Earlier.REUSE, 48))).isEqualTo(table(run(changed)));
    finish(changed, Study.Earlier.REPLACE, 0);
  }

  @Test
  void failedRunsAreTriedAgainAndTheirFileGoesWithThem() throws IOException {
    Experiment failing = small("detectors=[throws, peeks]");
    finish(failing, Study.Earlier.RESUME, 0);
    finish(failing, Study.Earlier.RESUME, failing.size() / 2);
    assertThat(folder.resolve(Results.FAILURES)).content().contains("no luck");

    finish(small(), Study.Earlier.REPLACE, 0);
    assertThat(folder.resolve(Results.FAILURES)).doesNotExist();
  }

  @Test
  void leavesAUsersFileAlone() throws IOException {
    Files.writeString(folder.resolve(Results.RESULTS), "mine");

    assertThatThrownBy(() -> Study.open(small(), folder, Study.Earlier.RESUME))
        .hasMessageContaining("'replace: true'");
    assertThat(folder.resolve(Results.RESULTS)).hasContent("mine");
  }

  @Test
  void resultsReadBackEqualAndFormulasStayText() throws IOException {
    Results written =
        finish(
            small("detectors=[{type: throws, name: '=1+1'}, {type: peeks, name: '@x, y'}]"),
            Study.Earlier.RESUME,
            0);

    assertThat(EXPERIMENTS.results(folder).outcomes()).isEqualTo(written.outcomes());
    for (String file : List.of(Results.RESULTS, Results.SUMMARY, Results.FAILURES)) {
      assertThat(folder.resolve(file)).content().contains(",'=1+1,").doesNotContain(",=", "\"@");
    }
  }

  @Test
  void anEditedTableIsRefused() throws IOException {
    finish(small(), Study.Earlier.RESUME, 0);
    List<String> lines = new ArrayList<>(Files.readAllLines(folder.resolve(Results.RESULTS)));
    Collections.swap(lines, 1, 5);
    Files.write(folder.resolve(Results.RESULTS), lines);

    assertThatThrownBy(() -> EXPERIMENTS.results(folder)).hasMessageContaining("no longer fits");
  }

  @Test
  void versionsAreReadBackAndNeverGuessed() throws IOException {
    finish(small(), Study.Earlier.RESUME, 0);
    assertThat(EXPERIMENTS.results(folder).versions())
        .isEqualTo(Map.of(Version.current(), List.of("genlouvain-rand", "classic")));

    Path file = folder.resolve(Versions.FILE);
    Files.write(file, Files.readAllLines(file).subList(0, 2));
    assertThatThrownBy(() -> EXPERIMENTS.results(folder))
        .hasMessageContaining(Versions.FILE + " was changed");

    Files.delete(file);
    assertThat(EXPERIMENTS.results(folder).versions()).isEmpty();
  }

  @Test
  void theRunsOfAnEstimateCount() throws IOException {
    try (Study study = Study.open(small(), folder, Study.Earlier.RESUME)) {
      assertThat(study.estimate(new Workers(1), Duration.ZERO)).isPositive();
    }
    assertThat(table(finish(small(), Study.Earlier.RESUME, 2))).isEqualTo(table(run(small())));
  }
}
