package org.mesoplex.formats.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mesoplex.core.InputException;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.formats.internal.shared.Json;

class SettingTextTest {
  private static final String CLEAN =
      "# caf\u00e9\n"
          + "nodes: 10\n"
          + "aspects:\n"
          + "  - {name: ann\u00e9e, size: 3}\n"
          + "edges:\n"
          + "  mu: [0.1, 0.2]\n";

  @TempDir Path folder;

  private static Object plain(Setting setting) {
    if (setting.isMap()) {
      return setting.entries().entrySet().stream()
          .collect(Collectors.toMap(Map.Entry::getKey, e -> plain(e.getValue())));
    }
    return setting.isList()
        ? setting.items().stream().map(SettingTextTest::plain).toList()
        : setting.text();
  }

  private static Setting parse(String text) {
    return SettingText.parse(text, Origin.of("m.yaml"));
  }

  private Object read(String text, Charset charset) throws IOException {
    return plain(SettingText.read(Files.writeString(folder.resolve("m.yaml"), text, charset)));
  }

  @Test
  void aFileReadsTheSameHoweverItWasSaved() throws IOException {
    Object clean = plain(parse(CLEAN));
    for (String text :
        List.of(
            "\ufeff" + CLEAN,
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace("\n", "\r"),
            CLEAN.replace("  ", "\t"),
            CLEAN.replace(": ", ":\t"),
            CLEAN.replace("  ", "\u00a0\u00a0"),
            "---\n" + CLEAN + "\n\n---\n",
            Json.of(clean),
            Json.of(clean).replace("  ", "\t"),
            Json.of(clean).replace("\n}", ",\n}"))) {
      assertThat(read(text, UTF_8)).as(text).isEqualTo(clean);
    }
    assertThat(read(CLEAN, StandardCharsets.UTF_16)).isEqualTo(clean);
    assertThat(read(CLEAN, Charset.forName("windows-1252"))).isEqualTo(clean);
  }

  @Test
  void anotherCodePageIsRefusedWithoutNamingAnOption() {
    assertThatThrownBy(
            () -> read("nodes: 10\n# \u0441\u0435\u0442\u044c\n", Charset.forName("windows-1251")))
        .hasMessageContainingAll("m.yaml, line 2", "Save it as UTF-8")
        .hasMessageNotContaining("'encoding");
  }

  @Test
  void aPointThatMayMarkThousandsIsRefused() {
    Origin origin = Origin.of("m.yaml");
    assertThat(Setting.ofText("1000.0", origin).integer()).isEqualTo(1000);
    assertThatThrownBy(() -> Setting.ofText("10.000", origin).integer())
        .hasMessageContaining("thousands");
  }

  @Test
  void aCharacterMayStraddleTheParsersBuffer() {
    for (int length = 1015; length < 1030; length++) {
      assertThat(plain(parse("#" + "x".repeat(length) + "\ud835\udf07\na: 1\n")))
          .isEqualTo(Map.of("a", "1"));
    }
  }

  @Test
  void anAliasRepeatsItsAnchor() {
    assertThat(plain(parse("a: &x {p: [1, 2]}\nb: *x\n")))
        .isEqualTo(plain(parse("a: {p: [1, 2]}\nb: {p: [1, 2]}\n")));
    assertThat(plain(parse("a: &x 1\nb: &y [*x, &z '']\nc: [*y, *z]\n")))
        .isEqualTo(plain(parse("a: 1\nb: [1, '']\nc: [[1, ''], '']\n")));
  }

  @Test
  void mergedKeysYieldToTheMapsOwn() {
    assertThat(plain(parse("a: &x {p: 1, q: 2}\nb: {q: 3, <<: *x}\n")))
        .isEqualTo(plain(parse("a: {p: 1, q: 2}\nb: {p: 1, q: 3}\n")));
  }

  @Test
  void aliasesExpandOnlySoFar() {
    String text =
        "k0: &k0 [1, 1]\n"
            + IntStream.range(1, 25)
                .mapToObj(i -> "k%d: &k%1$d [*k%d, *k%2$d]\n".formatted(i, i - 1))
                .collect(Collectors.joining());
    assertThatThrownBy(() -> parse(text))
        .hasMessageContaining("its aliases repeat more than the limit");
  }

  @Test
  void quotesKeepTabsAndNoBreakSpaces() {
    assertThat(plain(parse("a:\u00a0'x\ty\u00a0z'\n"))).isEqualTo(Map.of("a", "x\ty\u00a0z"));
  }

  @Test
  void faultsNameTheirLine() {
    Map.of(
            "a: 1\nb: [1, 2\nc: 3\n",
            "line 3",
            "a: 1\nb: 2\na: 3\n",
            "line 3: a: this key stands twice",
            "a: &x 1\nb: *y\n",
            "line 2: b: the alias *y has no anchor",
            "a:\n\tb: 1\nc:\n  d: 1\n",
            "line 2: this line is indented with a tab",
            "a: 1\nb: 2\nc: \u001a\n",
            "line 3",
            "a: !!int +\n",
            "a value is missing",
            "a: 1\n---\na: 2\n",
            "line 3: a second document",
            "a: " + "[".repeat(5000),
            "nested deeper",
            "",
            "expected keys with values")
        .forEach(
            (text, message) ->
                assertThatThrownBy(() -> parse(text))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("m.yaml", message));
  }

  @Test
  void assignmentsReachItemsByNameAndKeepPlainTextAsTyped() {
    Setting changed =
        SettingText.assign(
            parse(CLEAN),
            List.of("aspects.ann\u00e9e.size=5", "edges={type: none}", "presence=a #1: b=c.csv"));
    assertThat(plain(changed))
        .isEqualTo(
            Map.of(
                "nodes",
                "10",
                "aspects",
                List.of(Map.of("name", "ann\u00e9e", "size", "5")),
                "edges",
                Map.of("type", "none"),
                "presence",
                "a #1: b=c.csv"));
  }

  @Property(tries = 3000, seed = "1")
  void aMutatedFileIsReadOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(random.nextBoolean() ? CLEAN : Json.of(plain(parse(CLEAN))));
    String symbols = "[]{}:,-?&*!|>'\"#%@`\\\n\t\u0001 0";
    for (int i = random.nextInt(4); i >= 0; i--) {
      int at = random.nextInt(text.length());
      text.replace(
          at, at + random.nextInt(3), "" + symbols.charAt(random.nextInt(symbols.length())));
    }
    Throwable thrown = catchThrowable(() -> parse(text.toString()));
    if (thrown != null) {
      assertThat(thrown)
          .as(text.toString())
          .isInstanceOf(InputException.class)
          .hasMessageStartingWith("m.yaml");
    }
  }
}
