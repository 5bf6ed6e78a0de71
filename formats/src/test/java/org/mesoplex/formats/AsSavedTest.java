package org.mesoplex.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mesoplex.formats.Scratch.FORMATS;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.formats.settings.SettingText;

/** Files as editors and spreadsheets save them give the same result as clean ones. */
class AsSavedTest {
  private static final String EDGES =
      "source,target,layer,weight\n3,Zoé,café,1.5\n3,10,work,2\nAl,10,work,0.25\n";
  private static final String PARTITION = "node,layer,community\n3,café,1\nZoé,café,2\nAl,work,1\n";

  private Scratch scratch;

  @BeforeEach
  void open(@TempDir Path folder) {
    scratch = new Scratch(folder);
  }

  private static Arguments text(String name, UnaryOperator<String> change) {
    return bytes(name, text -> change.apply(text).getBytes(UTF_8));
  }

  private static Arguments bytes(String name, Function<String, byte[]> change) {
    return Arguments.of(Named.of(name, change));
  }

  static Stream<Arguments> anyText() {
    return Stream.of(
        text("byte-order mark", text -> "\ufeff" + text),
        bytes("UTF-16LE", text -> ("\ufeff" + text).getBytes(StandardCharsets.UTF_16LE)),
        bytes("UTF-16BE", text -> text.getBytes(StandardCharsets.UTF_16)),
        bytes("UTF-16 without a mark", text -> text.getBytes(StandardCharsets.UTF_16LE)),
        bytes("Windows-1252", text -> text.getBytes(Charset.forName("windows-1252"))),
        bytes("gzip", text -> Scratch.gzip(text.getBytes(UTF_8))),
        text("CRLF", text -> text.replace("\n", "\r\n")),
        text("CR", text -> text.replace("\n", "\r")),
        text("no last line end", String::stripTrailing),
        text("blank rows", text -> text.replace("\n", "\n\n \n")));
  }

  static Stream<Arguments> tables() {
    return Stream.concat(
        anyText(),
        Stream.of(
            text("tabs", text -> text.replace(',', '\t')),
            text("semicolons, decimal commas", text -> text.replace(',', ';').replace('.', ',')),
            text("padding", text -> text.replace(",", " , ")),
            text(
                "capitals",
                text ->
                    text.replace("layer", " LAYER ")
                        .replace("source", "Source")
                        .replace("node", "Node")),
            text("quotes", text -> text.replaceAll("[^,\n]+", "\"$0\"")),
            text("a title", text -> "Survey of 2024, second wave\n\n" + text),
            text("trailing separators", text -> text.replace("\n", ",,\n") + ",,,,\n"),
            text("3.0 as an id", text -> text.replace("\n3,", "\n3.0,")),
            text("an index column", text -> "," + text.stripTrailing().replace("\n", "\n7,"))));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void table(Function<String, byte[]> save) {
    assertThat(FORMATS.read(scratch.source(scratch.file("e.csv", save.apply(EDGES)))))
        .isEqualTo(scratch.read("clean.csv", EDGES));
    assertThat(FORMATS.readPartition(scratch.source(scratch.file("p.csv", save.apply(PARTITION)))))
        .isEqualTo(FORMATS.readPartition(scratch.source(scratch.file("clean.csv", PARTITION))));
  }

  @ParameterizedTest
  @MethodSource("anyText")
  void otherTextFormats(Function<String, byte[]> save, @TempDir Path folder) throws IOException {
    Network network = scratch.read("clean.csv", EDGES);
    for (String name :
        List.of(
            "a.mpx",
            "b.net",
            "c.edges",
            "d_multiplex.edges",
            "e_config.txt",
            "f.json",
            "g.graphml")) {
      List<Path> files = FORMATS.write(network, null, Destination.of(folder.resolve(name))).files();
      Network clean = FORMATS.read(scratch.source(files.get(0)));
      for (Path file : files) {
        scratch.file(file.toString(), save.apply(Files.readString(file)));
      }
      assertThat(FORMATS.read(scratch.source(files.get(0)))).as(name).isEqualTo(clean);
    }
  }

  @ParameterizedTest
  @MethodSource("anyText")
  void modelFile(Function<String, byte[]> save) {
    String model = "nodes: 20\naspects:\n  - {name: année, size: 2}\ndependencies: {type: x}\n";
    assertThat(
            SettingText.read(scratch.file("m.yaml", save.apply(model)))
                .entries()
                .get("aspects")
                .items()
                .get(0)
                .entries()
                .get("name")
                .text())
        .isEqualTo("année");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10 2 1|1 2 10",
        "2024-02-01 2023-12-31|2023-12-31 2024-02-01",
        "01.02.2024 31.01.2024|31.01.2024 01.02.2024",
        "2/1/2024 12/31/2023|12/31/2023 2/1/2024"
      })
  void orderedElementsSortByValue(String inFile, String inOrder) {
    Network network =
        scratch.read("e.csv", "from,to,Date\n" + inFile.replaceAll("(\\S+) ?", "a,b,$1\n"));
    assertThat(network.layers().elements(0)).isEqualTo(Names.of(List.of(inOrder.split(" "))));
  }

  @Test
  void ambiguousDatesAndNumbersAreRefused() {
    assertThatThrownBy(
            () -> scratch.read("e.csv", "from,to,date\na,b,01/02/2024\na,b,02/01/2024\n"))
        .hasMessageContaining("day first or month first");
    assertThatThrownBy(() -> scratch.read("e.csv", "from,to,weight\na,b,\"1,234\"\n"))
        .hasMessageContaining("line 2")
        .hasMessageContaining("thousands");
  }

  @Test
  void aFormulaIsGuardedAndReadBackUnchanged(@TempDir Path folder) {
    Network network = scratch.read("e.csv", "source,target,layer\n=1+1,-3,@x\n");
    FORMATS.write(network, null, Destination.of(folder.resolve("out.csv")));
    assertThat(folder.resolve("out.csv")).hasContent("source,target,layer\n'=1+1,-3,'@x\n");
    assertThat(Scratch.edges(FORMATS.read(folder.resolve("out.csv"))))
        .containsExactly("-3@@x -- =1+1@@x 1.0");
  }
}
