package org.mesoplex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mesoplex.formats.internal.shared.Json;

/**
 * Headless Chromium with one page, driven by real mouse and key events through its own debugging
 * port.
 */
final class Browser implements AutoCloseable, WebSocket.Listener {
  private static final Map<String, Integer> KEY_CODES =
      Map.of("Tab", 9, "Enter", 13, "Escape", 27, "ArrowRight", 39, "ArrowDown", 40);

  /** The addresses that the page asked for, but for data within it. */
  final List<String> requests = new CopyOnWriteArrayList<>();

  /** Its exceptions, and all that it or the browser wrote to the console. */
  final List<String> console = new CopyOnWriteArrayList<>();

  private final Process process;
  private final WebSocket socket;
  private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();
  private final StringBuilder incoming = new StringBuilder();
  private String session = "";

  /** Returns Chromium, and skips the test without it. */
  static Path program() {
    Optional<Path> found =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(entry -> Path.of(entry, "chromium"))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent(), "Chromium is not installed.");
    return found.get();
  }

  /** Returns its command line, with which it reaches no other host. */
  static ProcessBuilder chromium(Path profile, String... more) {
    Stream<String> usual =
        Stream.of(
            program().toString(),
            "--headless",
            "--no-sandbox",
            "--disable-gpu",
            "--disable-dev-shm-usage",
            "--disable-background-networking",
            "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
            "--user-data-dir=" + profile);
    return new ProcessBuilder(Stream.concat(usual, Stream.of(more)).toList());
  }

  Browser(Path page, Path scratch) throws Exception {
    Path profile = Files.createTempDirectory(scratch, "profile");
    process =
        chromium(profile, "--window-size=1250,1400", "--remote-debugging-port=0", "about:blank")
            .redirectErrorStream(true)
            .redirectOutput(profile.resolve("log").toFile())
            .start();
    try {
      socket =
          HttpClient.newBuilder()
              .proxy(HttpClient.Builder.NO_PROXY)
              .build()
              .newWebSocketBuilder()
              .buildAsync(address(profile), this)
              .get(1, TimeUnit.MINUTES);
      String target = field(send("Target.createTarget", Map.of("url", "about:blank")), "targetId");
      session =
          field(
              send("Target.attachToTarget", Map.of("targetId", target, "flatten", true)),
              "sessionId");
      for (String domain : List.of("Runtime", "Log", "Network")) {
        send(domain + ".enable", Map.of());
      }
      send("Page.navigate", Map.of("url", page.toUri().toString()));
      read(
          "new Promise(done => document.readyState === 'complete' ? done('') :"
              + " addEventListener('load', () => done('')))");
    } catch (Exception | AssertionError e) {
      close();
      throw e;
    }
  }

  private URI address(Path profile) throws Exception {
    Path file = profile.resolve("DevToolsActivePort");
    for (int tries = 0; !Files.exists(file) || Files.readAllLines(file).size() < 2; tries++) {
      assertThat(process.waitFor(50, TimeUnit.MILLISECONDS) || tries > 2400)
          .as(Files.readString(profile.resolve("log")))
          .isFalse();
    }
    return URI.create("ws://127.0.0.1:" + String.join("", Files.readAllLines(file)));
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    incoming.append(part);
    if (last) {
      String message = incoming.toString();
      incoming.setLength(0);
      if (message.startsWith("{\"id\"")) {
        answers.add(message);
      } else if (message.startsWith("{\"method\":\"Network.requestWillBeSent\"")
          && !field(message, "url").startsWith("data:")) {
        requests.add(field(message, "url"));
      } else if (message.matches(
          "(?s)\\{\"method\":\"(Runtime.(exceptionThrown|consoleAPICalled)|Log.entryAdded)\".*")) {
        console.add(message);
      }
    }
    from.request(1);
    return null;
  }

  private static String field(String message, String name) {
    Matcher value = Pattern.compile("\"" + name + "\":\"([^\"]*)\"").matcher(message);
    assertThat(value.find()).as(message).isTrue();
    return value.group(1);
  }

  String send(String method, Map<String, Object> parameters) throws InterruptedException {
    Map<String, Object> message =
        new HashMap<>(Map.of("id", 1, "method", method, "params", parameters));
    message.putAll(session.isEmpty() ? Map.of() : Map.of("sessionId", session));
    socket.sendText(Json.of(message), true).join();
    String answer = answers.poll(2, TimeUnit.MINUTES);
    assertThat(answer).isNotNull().doesNotContain("\"error\":", "\"exceptionDetails\"");
    return answer;
  }

  /** Returns the value of an expression as text. */
  String read(String expression) throws InterruptedException {
    String encoded = "Promise.resolve(" + expression + ").then(value => encodeURIComponent(value))";
    return URLDecoder.decode(
        field(
            send("Runtime.evaluate", Map.of("expression", encoded, "awaitPromise", true)), "value"),
        UTF_8);
  }

  /** Returns the text of each element that a selector finds. */
  List<String> texts(String selector) throws InterruptedException {
    return read("[...document.querySelectorAll('"
            + selector
            + "')].map(each => each.textContent).join('\\n')")
        .lines()
        .toList();
  }

  void click(String selector) throws InterruptedException {
    String[] place =
        read("(each => { each.scrollIntoView({block: 'center'}); const box ="
                + " each.getBoundingClientRect(); return [box.x + box.width / 2, box.y +"
                + " box.height / 2]; })(document.querySelector('"
                + selector
                + "'))")
            .split(",", -1);
    for (String type : List.of("mousePressed", "mouseReleased")) {
      send(
          "Input.dispatchMouseEvent",
          Map.of(
              "type",
              type,
              "x",
              Double.valueOf(place[0]),
              "y",
              Double.valueOf(place[1]),
              "button",
              "left",
              "clickCount",
              1));
    }
  }

  void type(String text) throws InterruptedException {
    send("Input.insertText", Map.of("text", text));
  }

  void press(String key) throws InterruptedException {
    for (String type : List.of("keyDown", "keyUp")) {
      send(
          "Input.dispatchKeyEvent",
          Map.of(
              "type",
              type,
              "key",
              key,
              "windowsVirtualKeyCode",
              KEY_CODES.get(key),
              "text",
              key.equals("Enter") ? "\r" : ""));
    }
  }

  @Override
  public void close() throws InterruptedException {
    // Its helpers would go on writing to the profile while that is deleted.
    List<ProcessHandle> family =
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
    family.forEach(ProcessHandle::destroyForcibly);
    process.waitFor();
  }
}
