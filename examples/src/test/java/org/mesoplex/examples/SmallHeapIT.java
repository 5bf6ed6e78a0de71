package org.mesoplex.examples;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mesoplex.formats.internal.text.Compression;

/** Files that unpack to far more than the heap are refused, and honest ones are read. */
class SmallHeapIT {
  private static final String DESCRIBE = "MESOPLEX_OPTS=-Xmx48m mesoplex describe ";
  @TempDir Path folder;

  private void assertRefused(String name) throws Exception {
    Shell result = Shell.run(folder, DESCRIBE + name);
    assertThat(result.exitCode()).as(result.err()).isEqualTo(2);
    assertThat(result.err())
        .contains(name)
        .containsAnyOf("200 times", "of the heap")
        .doesNotContain("OutOfMemory", "\tat ");
  }

  private static void fill(OutputStream out, String start, String repeated) throws IOException {
    out.write(start.getBytes(ISO_8859_1));
    byte[] block = repeated.repeat((1 << 20) / repeated.length()).getBytes(ISO_8859_1);
    for (int i = 0; i < 100; i++) {
      out.write(block);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "a.gml | graph [/ | edge [ source 1 target 2 ]/",
        "a.gexf | <gexf><graph><nodes>/ | <!-- -->/",
        "a.json | {\"nodes\": [], \"links\": [/ | {\"source\": 1, \"target\": 2},/",
        "a.mtx | %%MatrixMarket matrix coordinate pattern general/2 2 99999999/ | 1 2/",
        "out.a | % sym positive/ | 1 2/",
        "a.dat | E 1 2 1 1/ | E 1 2 1 0/"
      })
  void compressedText(String name, String start, String repeated) throws Exception {
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(folder.resolve(name + ".gz")))) {
      fill(out, start.replace('/', '\n'), repeated.replace('/', '\n'));
    }
    assertRefused(name + ".gz");
  }

  @ParameterizedTest
  @CsvSource({"a.zip, edges.csv", "a.xlsx, xl/workbook.xml", "a.npz, A.npy"})
  void zipFiles(String name, String member) throws Exception {
    String header = "{'descr': '<f8', 'fortran_order': False, 'shape': (3600, 3600)}\n";
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
      out.putNextEntry(new ZipEntry(member));
      fill(out, "\u0093NUMPY\1\0" + (char) header.length() + "\0" + header, "\0");
    }
    assertRefused(name);
  }

  @ParameterizedTest
  @ValueSource(strings = {".bz2", ".xz"})
  void otherCompressions(String ending) throws Exception {
    try (OutputStream out =
        Compression.packing(Files.newOutputStream(folder.resolve("a.csv" + ending)), ending)) {
      out.write(("source,target\n" + "\n".repeat(20 << 20) + "1,2\n").getBytes(UTF_8));
    }
    assertRefused("a.csv" + ending);
  }

  @Test
  void manyLayersOfFewEdges() throws Exception {
    Files.write(
        folder.resolve("a.csv"),
        Stream.concat(
                Stream.of("source,target,time"),
                IntStream.range(0, 60_000).mapToObj(t -> t + "," + (t + 1) + "," + t))
            .toList());
    assertThat(
            Shell.ok(
                    folder,
                    "MESOPLEX_OPTS=-Xmx256m mesoplex describe a.csv --json | grep -m 1"
                        + " intralayer_edges")
                .out())
        .contains("60000");
  }

  @Test
  void standardInputMayBeCompressed() throws Exception {
    assertThat(
            Shell.ok(folder, "printf 'source,target\\na,b\\n' | gzip | " + DESCRIBE + "- --json")
                .out())
        .contains("\"nodes\": 2");
  }
}
