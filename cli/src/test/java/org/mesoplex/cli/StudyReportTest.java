package org.mesoplex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mesoplex.cli.internal.figure.Figure;
import org.mesoplex.cli.internal.report.Report;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.detection.experiment.Experiment;
import org.mesoplex.detection.experiment.Experiments;
import org.mesoplex.detection.experiment.Outcome;
import org.mesoplex.detection.experiment.Results;
import org.mesoplex.detection.experiment.Unit;
import org.mesoplex.detection.internal.shared.StudyTables;
import org.mesoplex.formats.settings.SettingText;

/** What a study gives a paper: flags, statistics, and figures for print. */
class StudyReportTest {
  private static final String STUDY =
      """
      model: temporal
      set: {nodes: 100, aspects.time.size: 10, null-model: {type: uniform, sets: 3}}
      sweep: {edges.mu: [0.2, 0.6]}
      detectors: [{type: genlouvain, name: "<b>a_b & 社区"}, aggregate]
      partitions: 3
      seed: 1
      scores: [nmi]
      show: mean_nmi
      """;

  @TempDir Path folder;

  private Object[] command(String... assignments) throws IOException {
    Stream<Object> start =
        Stream.of(
            "experiment",
            Files.writeString(folder.resolve("study.yaml"), STUDY),
            "--out",
            folder.resolve("study"));
    return Stream.concat(start, Stream.of(assignments).flatMap(each -> Stream.of("--set", each)))
        .toArray();
  }

  private List<Map<String, String>> table(String name) throws IOException {
    List<List<String>> rows =
        StudyTables.rows(Files.readString(folder.resolve("study").resolve(name)));
    return rows.stream()
        .skip(1)
        .map(
            row ->
                IntStream.range(0, row.size())
                    .boxed()
                    .collect(Collectors.toMap(rows.get(0)::get, row::get)))
        .toList();
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }

  @Test
  void aFigureForPrintHasItsWidthItsFontAndItsNumbers() throws IOException {
    Cli.ok(
        command(
            "figures.width=8.6cm",
            "figures.band=range",
            "figures.labels.edges.mu=noise",
            "figures.order=[aggregate]"));

    try (PDDocument pdf = Loader.loadPDF(folder.resolve("study/compare-mean_nmi.pdf").toFile())) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth() / 72 * 2.54).isCloseTo(8.6, within(1e-3));
      assertThat(new PDFTextStripper().getText(pdf)).contains("noise", "aggregate", "limit");
    }
    assertThat(
            Files.readString(
                folder.resolve("study/compare-mean_nmi.pdf"), StandardCharsets.ISO_8859_1))
        .contains("/FontFile2");
    assertThat(folder.resolve("study/compare-mean_nmi.svg"))
        .content(UTF_8)
        .contains("mean NMI (joint)", "243.78pt", "&lt;b&gt;a_b");
    assertThat(folder.resolve("study/ranking.tex"))
        .content(UTF_8)
        .contains("$<$b$>$a\\_b \\& 社区", "joint entropy");
    Map<String, String> drawn = table("compare-mean_nmi.csv").get(0);
    Map<String, String> summary = table("summary.csv").get(1);
    assertThat(drawn).containsEntry("detector", "aggregate");
    for (String column : List.of("edges.mu", "mean_nmi", "mean_nmi_low", "mean_nmi_high")) {
      assertThat(number(drawn, column)).isCloseTo(number(summary, column), within(1e-12));
    }
    assertThat(number(drawn, "detectability_limit")).isCloseTo(0.919, within(5e-4));
  }

  @Test
  void aFinishedStudyIsDrawnAnewWithoutRunning() throws IOException {
    Cli.ok(command());
    Path study = folder.resolve("study");

    Cli.ok(
        "plot",
        study,
        "--set",
        "figures.width=3in",
        "--set",
        "reference=aggregate",
        "--out",
        folder.resolve("print"));

    assertThat(folder.resolve("print/ranks-mean_nmi.svg")).content().contains("216.00pt");
    assertThat(folder.resolve("print/report.html")).content(UTF_8).contains("Against aggregate");
    assertThat(
            Cli.refused("plot", study, "--set", "partitions=9", "--out", folder.resolve("x.pdf")))
        .contains("only in 'figures'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "figures.width=8.6|with its unit",
        "figures.band=cl|figures.band",
        "figures.order=[agregate]|Did you mean 'aggregate'",
        "figures.labels.mu=x|no detector, swept key or score",
        "reference=leiden|there is no detector 'leiden'",
        "keep=all|partitions or none"
      })
  void slipsAreRefusedBeforeAnyRun(String assignment, String message) throws IOException {
    assertThat(Cli.refused(command(assignment))).contains(message);
    assertThat(folder.resolve("study")).doesNotExist();
  }

  @Test
  void twoPartitionsGiveAdviceInPlaceOfIntervals() throws IOException {
    assertThat(Cli.ok(command("partitions=2")).out())
        .contains("2 partitions are too few", "Add about")
        .doesNotContain("±");
    assertThat(table("compare-mean_nmi.csv").get(0)).containsEntry("mean_nmi_low", "");
  }

  @Test
  void lopsidedPartitionsAndShortfallsAreFlagged() throws IOException {
    Cli run =
        Cli.ok(
            command(
                "null-model={type: dirichlet, sets: 2, theta: [500, 20]}",
                "edges.mu=0",
                "sweep.edges.degrees.min=[3,29]",
                "edges.degrees.max=300"));

    assertThat(run.err()).contains("6 of 6 networks had most nodes in one planted community");
    assertThat(table("results.csv"))
        .allMatch(row -> number(row, "largest_share") > 0.9 && number(row, "inside_share") == 1);
    assertThat(table("flags.csv"))
        .extracting(row -> row.get("flag"))
        .contains("lopsided", "shortfall");
    assertThat(folder.resolve("study/report.html"))
        .content()
        .contains("one planted community holds 9", "the model asks for mean degree");
    Cli.ok("plot", folder.resolve("study"), "--out", folder.resolve("again.html"));
    assertThat(folder.resolve("again.html"))
        .hasSameBinaryContentAs(folder.resolve("study/report.html"));
  }

  @Test
  void timeAgainstSizeHasItsSlope() throws IOException {
    Experiment experiment =
        Experiments.discover()
            .create(
                SettingText.parse(STUDY, Origin.of("study")),
                List.of("sweep.nodes=[100,1000,10000]"),
                null);
    Results results =
        experiment.results(
            IntStream.range(0, experiment.size())
                .mapToObj(
                    number -> {
                      Unit unit = experiment.design().unit(number);
                      double seconds =
                          Math.pow(
                              experiment.model(unit.point()).nodes() / 100.0,
                              1 + unit.variant().index());
                      return new Outcome(
                          number,
                          Outcome.Status.OK,
                          List.of(0.5, 0.5),
                          number == 0 ? 99 : seconds,
                          "");
                    })
                .toList());
    Map<String, Figure> figures =
        new Report(results)
            .figures().stream().collect(Collectors.toMap(Figure::name, figure -> figure));

    assertThat(new String(figures.get("time-nodes").svg(), UTF_8))
        .contains(": 1.00", "aggregate: 2.00");
    assertThat(figures.get("time").numbers()).hasSize(1 + 3 * 2);
  }
}
