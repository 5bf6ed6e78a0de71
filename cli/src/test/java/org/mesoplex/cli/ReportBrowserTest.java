package org.mesoplex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.formats.internal.shared.Json;
import org.mesoplex.formats.settings.SettingText;

/** Opens reports in headless Chromium, from a server of the test's own that notes every request. */
class ReportBrowserTest {
  private static final String HOSTILE =
      "<img src=/stolen onerror=\"document.title='run'\"></td>&amp;";

  /** Loads a page in a frame, and writes what the browser made of it. */
  private static final String PROBE =
      """
      <!DOCTYPE html><pre id="out"></pre><iframe src="/page" onload="
        const page = this.contentDocument;
        const all = query => [...page.querySelectorAll(query)];
        out.textContent = 'BEGIN' + encodeURIComponent(JSON.stringify({
          title: page.title,
          widths: all('img').map(image => image.naturalWidth),
          detectors: all('#ranking td:nth-child(2)').map(cell => cell.textContent),
          scores: all('#ranking td:nth-child(4)').map(cell => cell.textContent),
          failures: all('#failures td').map(cell => cell.textContent),
          labels: all('figure img').flatMap(image => {
            const bytes = Uint8Array.from(atob(image.src.split(',')[1]), c => c.charCodeAt(0));
            const svg = new DOMParser().parseFromString(new TextDecoder().decode(bytes), 'image/svg+xml');
            return [...svg.querySelectorAll('text')].map(text => text.textContent);
          }),
          links: all('script, [src], [href]').map(node => node.src ?? node.href).filter(url => !url.startsWith('data:')),
          fetched: this.contentWindow.performance.getEntriesByType('resource').map(entry => entry.name)
        })) + 'END';
      "></iframe>
      """;

  @TempDir Path folder;
  private final List<String> requests = new CopyOnWriteArrayList<>();

  private Map<String, List<String>> open(Path page) throws Exception {

    Browser.program();
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String path = exchange.getRequestURI().getPath();
          requests.add(path);
          byte[] body = path.equals("/page") ? Files.readAllBytes(page) : PROBE.getBytes(UTF_8);
          exchange.getResponseHeaders().add("Content-Type", "text/html");
          exchange.sendResponseHeaders(200, body.length);
          exchange.getResponseBody().write(body);
          exchange.close();
        });
    server.start();
    Path dom = folder.resolve("dom.html");
    Process process =
        Browser.chromium(
                folder.resolve("profile"),
                "--dump-dom",
                "http://127.0.0.1:" + server.getAddress().getPort() + "/")
            .redirectOutput(dom.toFile())
            .redirectError(folder.resolve("browser.log").toFile())
            .start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroy();
      server.stop(0);
    }
    requests.removeAll(List.of("/", "/favicon.ico"));
    Matcher answer = Pattern.compile("BEGIN(%7B.*?)END").matcher(Files.readString(dom));
    assertThat(answer.find()).as(Files.readString(folder.resolve("browser.log"))).isTrue();
    return SettingText.parse(URLDecoder.decode(answer.group(1), UTF_8), Origin.of("browser"))
        .entries()
        .entrySet()
        .stream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                entry -> entry.getValue().items().stream().map(Setting::text).toList()));
  }

  @Test
  void theReportShowsItsFiguresAndTablesAndFetchesNothing() throws Exception {
    Path file = Files.writeString(folder.resolve("study.yaml"), ExperimentCommandTest.SMALL);
    List<Object> detectors =
        List.of(
            Map.of("type", "genlouvain", "name", "<b>&x", "sweep", Map.of("omega", List.of(0, 1))),
            Map.of("type", "oracle", "name", "=1+1"),
            Map.of("type", "leiden", "name", HOSTILE, "omega", Map.of("<i>no", 1)));
    Cli.ok(
        "experiment",
        file,
        "--seed",
        1,
        "--set",
        "partitions=5",
        "--set",
        "null-model.theta=50",
        "--set",
        "detectors=" + Json.of(detectors),
        "--out",
        folder.resolve("study"));

    Map<String, List<String>> page = open(folder.resolve("study/report.html"));

    assertThat(page.get("title")).containsExactly("Benchmark study");
    assertThat(page.get("widths")).hasSize(3).doesNotContain("0");
    assertThat(page.get("detectors")).containsExactly("=1+1", "<b>&x", HOSTILE);
    assertThat(page.get("scores").subList(0, 2))
        .allMatch(cell -> cell.matches("\\d\\.\\d{3} ± \\d\\.\\d{3}"));
    assertThat(page.get("failures"))
        .startsWith(HOSTILE, "failed", "10")
        .anyMatch(cell -> cell.contains("'<i>no'"));
    assertThat(page.get("labels"))
        .contains("<b>&x", "mixing μ", "coupling ω", "mean NMI (joint)", "seconds per run");
    assertThat(page.get("links")).isEmpty();
    assertThat(page.get("fetched")).isEmpty();
    assertThat(requests).containsExactly("/page");
  }

  @Test
  void aPageThatFetchesIsCaught() throws Exception {
    Map<String, List<String>> page = open(Files.writeString(folder.resolve("bad.html"), HOSTILE));

    assertThat(page.get("title")).containsExactly("run");
    assertThat(page.get("widths")).containsExactly("0");
    assertThat(page.get("links")).hasSize(1);
    assertThat(page.get("fetched")).hasSize(1);
    assertThat(requests).contains("/stolen");
  }
}
