package org.mesoplex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.cli.internal.profile.CommunityReport;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.detection.internal.shared.StudyTables;

class ReportCommandTest {
  private static final String MARKUP = "</script><img src=x onerror=alert(1)>";
  private static final String FORMULA = "=1+1";

  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private List<List<String>> table(String name) throws IOException {
    return StudyTables.rows(Files.readString(folder.resolve("report").resolve(name)));
  }

  /** Zoë leaves a triangle for a pair, of which one is absent at first. */
  private Path smallReport() throws IOException {
    Path edges =
        write(
            "edges.csv",
            """
            source,target,time,weight
            Ann,Zoë,2020,1
            Ann,M,2020,3
            Zoë,M,2020,1
            Zoë,F,2020,1
            Ann,M,2021,1
            Zoë,F,2021,2
            F,Bob,2021,1
            Ann,M,2022,1
            Zoë,F,2022,1
            Bob,F,2022,1
            """
                .replace("M,", MARKUP + ",")
                .replace("F,", FORMULA + ","));
    StringBuilder labels = new StringBuilder("node,time,community,confidence,level_1\n");
    for (int year = 2020; year <= 2022; year++) {
      for (String node :
          List.of("Ann", MARKUP, "Zoë", FORMULA, "Bob").subList(0, year == 2020 ? 4 : 5)) {
        boolean left =
            node.equals("Ann") || node.equals(MARKUP) || (node.equals("Zoë") && year == 2020);
        labels.append(
            String.join(
                ",",
                node,
                "" + year,
                left ? "<b>left" : "right",
                node.equals("Zoë") ? "0.5" : "1",
                "all\n"));
      }
    }
    Cli.ok(
        "report",
        edges,
        write("found.csv", labels.toString()),
        "--presence",
        "active",
        "--groups",
        write("groups.csv", "node,group\nAnn,x\nZoë,y\nBob,y\n"),
        "--out",
        folder.resolve("report"));
    return folder.resolve("report/report.html");
  }

  @Test
  void theTablesHoldWhatCanBeCountedByHand() throws IOException {
    smallReport();

    assertThat(table("communities.csv").get(0))
        .containsExactly(
            "community",
            "size",
            "nodes",
            "state_nodes",
            "first",
            "last",
            "lifespan",
            "density",
            "central_members",
            "confidence",
            "level_1",
            "main_group",
            "main_group_share");
    assertThat(table("communities.csv"))
        .map(row -> String.join("|", row).replaceAll("(\\.\\d{3})\\d+", "$1"))
        .contains(
            "<b>left|2.333|3|7|2020|2022|3|1|" + MARKUP + "; Ann; Zoë|0.928|all|x|0.75",
            "right|2.333|3|7|2020|2022|3|0.666|" + FORMULA + "; Zoë; Bob|0.857|all|y|1");
    assertThat(table("nodes.csv"))
        .contains(
            List.of("Zoë", "3", "right", "2", "0.5", "0.5"),
            List.of("Bob", "2", "right", "1", "0", "1"));
    assertThat(table("cross-table.csv"))
        .contains(
            List.of("<b>left", "x", "3"), List.of("<b>left", "y", "1"), List.of("right", "y", "4"));
    assertThat(folder.resolve("report/nodes.csv")).content(UTF_8).contains("'" + FORMULA);
  }

  @Test
  void thePageAnswersToMouseAndKeyboardAndKeepsNamesAsText() throws Exception {
    Path page = smallReport();
    try (Browser browser = new Browser(page, folder)) {
      assertThat(browser.texts("#drawing circle")).hasSize(4).contains(MARKUP + ", in <b>left");
      assertThat(browser.texts("#communities td:first-child"))
          .containsExactlyInAnyOrder("<b>left", "right");

      browser.click("#alluvial .block");
      assertThat(browser.texts("#members h3")).containsExactly("Community <b>left");
      assertThat(browser.texts("#members li")).containsExactlyInAnyOrder("Ann", "Zoë", MARKUP);

      browser.press("ArrowRight");
      browser.press("ArrowDown");
      assertThat(browser.texts("#members li")).containsExactlyInAnyOrder("Zoë", FORMULA, "Bob");
      assertThat(browser.read("document.getElementById('layer').value")).isEqualTo("2021");

      browser.press("Tab");
      browser.type("zoe");
      browser.press("Tab");
      browser.press("Enter");
      assertThat(browser.texts("#followed li"))
          .containsExactly("<b>left in 2020", "right in 2021 to 2022");
      assertThat(browser.texts("#followed p"))
          .containsExactly("Flexibility 0.500. Confidence 0.500.");
      assertThat(browser.read("document.querySelector('.trail').getTotalLength() > 500"))
          .isEqualTo("true");

      browser.press("Escape");
      assertThat(browser.texts("#followed h3, #members h3")).isEmpty();

      browser.read("document.getElementById('search').value = ''");
      browser.click("#search");
      browser.type("<img");
      browser.press("Enter");
      browser.click("#communities button");
      assertThat(browser.texts("#followed h3")).containsExactly(MARKUP);
      assertThat(browser.texts("#members p"))
          .containsExactly("3 members in any layer, the steadiest first.");
      assertThat(browser.texts("img, b")).isEmpty();
      assertThat(browser.console).isEmpty();
      assertThat(browser.requests).containsExactly(page.toUri().toString());
    }
  }

  @Test
  void aPageThatFailsOrFetchesIsCaught() throws Exception {
    try (Browser browser =
        new Browser(write("bad.html", "<img src=other.png><script>missing()</script>"), folder)) {
      assertThat(browser.console).anyMatch(message -> message.contains("missing"));
      assertThat(browser.requests).anyMatch(address -> address.endsWith("other.png"));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.95, 1", "0.95, 2", "0.99, 3", "1, 4"})
  void thePlantedPartitionShowsTheRunsEvents(String p, int seed) throws IOException {
    Path run = folder.resolve("run");
    Cli.ok(
        "generate",
        "temporal",
        "--set",
        "nodes=600",
        "--set",
        "aspects.time.size=30",
        "--set",
        "dependencies.p=" + p,
        "--set",
        "null-model={type: uniform, sets: 6}",
        "--set",
        "events=[{type: merge, time: 5, labels: [1, 0]}, {type: split, time: 12, label: 2}, {type:"
            + " merge, time: 20, labels: [3, 4, 5]}, {type: split, time: 25, label: 1}]",
        "--seed",
        seed,
        "--out",
        run);

    Cli.ok("report", run, run, "--out", folder.resolve("report"));

    assertThat(folder.resolve("report/events.csv"))
        .hasSameTextualContentAs(run.resolve("events.csv"));
    assertThat(Cli.refused("report", run, run, "--force", "--out", run)).contains("holds a run");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "node,time,kind,community,confidence,level_1",
        "Node,time,kind,Community,Confidence,Level 1",
        "node,time,kind,confidence,community,level_1"
      })
  void confidencesAndLevelsAreFoundHoweverTheyAreHeaded(String header) throws IOException {
    Path edges = write("edges.csv", "source,target,time,kind\na,b,1,x\na,b,1,y\n");
    String rows = "\na,1,x,c,0.5,top\nb,1,x,c,1,top\na,1,y,c,0.25,top\nb,1,y,c,1,top\n";
    Path labels =
        write(
            "found.csv",
            header
                + (header.contains("confidence,community")
                    ? rows.replaceAll("c,([\\d.]+)", "$1,c")
                    : rows));

    Cli.ok(
        "report",
        edges,
        labels,
        "--columns",
        "source,target,time,kind",
        "--out",
        folder.resolve("report"));

    assertThat(table("communities.csv").get(1)).endsWith("0.6875", "top");
  }

  @Test
  void unorderedLayersCoupleAllPairsAndHaveNoEvents() throws IOException {
    Path edges = write("edges.csv", "source,target,layer\na,b,x\na,b,y\na,b,z\n");
    Path labels = write("nodes.csv", "node,layer,community\na,x,0\na,y,1\na,z,0\nb,x,0\n");

    assertThat(Cli.ok("report", edges, labels, "--out", folder.resolve("report")).err())
        .contains("no community for 2 state nodes");

    assertThat(table("nodes.csv"))
        .contains(
            List.of("a", "3", "0", "2", "0.6666666666666666"), List.of("b", "1", "0", "1", ""));
    assertThat(table("events.csv")).hasSize(1);
    assertThat(Cli.refused("report", edges, labels, "--out", folder.resolve("report")))
        .contains("--force");
    assertThat(Cli.refused("report", edges, labels, "--force", "--out", folder))
        .contains("holds an input");
  }

  /** Labels without any persistence take the most room. */
  @Test
  void aLargePartitionGivesASmallPageThatSaysWhatItLeftOut() {
    StateNodes states =
        StateNodes.all(Names.numbered(100_000), Layers.of(Aspect.ordered("time", 50)));
    Random random = new Random(1);
    CommunityReport report =
        new CommunityReport(
            "noise",
            new Network(states, List.of()),
            Detection.of(states, (node, layer) -> random.nextInt(400)),
            null);

    assertThat(report.files().get(CommunityReport.PAGE).getBytes(UTF_8))
        .hasSizeLessThan(10_000_000);
    assertThat(String.join(" ", report.leftOut()))
        .contains(
            "of the 100,000 nodes",
            "share a grey block",
            "300 largest communities",
            "around the hubs");
  }
}
