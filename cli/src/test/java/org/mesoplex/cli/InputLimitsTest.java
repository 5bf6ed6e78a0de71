package org.mesoplex.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input past a limit is refused with exit code 2, in a JVM with a small heap. */
class InputLimitsTest {
  private static final int MEGABYTE = 1 << 20;

  /** Describes each file that it is given, and prints the exit code and the message. */
  public static void main(String[] files) {
    for (String file : files) {
      Cli result = Cli.run("describe", file, "--quiet", "--window", 1);
      System.out.println(result.exitCode() + " " + result.err().strip());
    }
  }

  @Test
  void eachLimitHolds(@TempDir Path folder) throws IOException, InterruptedException {
    String header = "source,target,time\n";
    Map<Path, String> limits = new LinkedHashMap<>();
    limits.put(
        Files.writeString(folder.resolve("line.csv"), header + "x".repeat(2 * MEGABYTE)),
        "line 2: the line is longer than the limit");
    limits.put(
        Files.writeString(folder.resolve("cells.csv"), header + ",".repeat(2 * MEGABYTE)),
        "line 2: the row has more than the limit");
    limits.put(
        Files.writeString(folder.resolve("quote.csv"), header + "\"" + "x\n".repeat(MEGABYTE)),
        "does not close within the limit");
    limits.put(
        Files.writeString(folder.resolve("windows.csv"), header + "1,2,0\n1,2,2000000000\n"),
        "limit of 1000000 layers");
    limits.put(packed(folder.resolve("blank.csv.gz"), header), "unpacks to more than");
    limits.put(Files.writeString(folder.resolve("deep.json"), "[".repeat(MEGABYTE)), "line 1: ");
    limits.put(
        Files.writeString(folder.resolve("deep.graphml"), "<graphml>" + "<a>".repeat(MEGABYTE)),
        "nest deeper than the limit");
    limits.put(
        Files.writeString(
            folder.resolve("tag.graphml"), "<graphml><!--" + "x".repeat(2 * MEGABYTE)),
        "longer than the limit");
    limits.put(mat(folder.resolve("size.mat"), 14, 2_000_000_000), "by their declared sizes");
    limits.put(
        mat(folder.resolve("cells.mat"), 14, 40, 6, 8, 1, 0, 5, 8, 40_000, 40_000, 0x10001, 'A'),
        "more cells than it has");

    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx48m",
                "-XX:TieredStopAtLevel=1",
                "-Dguice_bytecode_gen_option=DISABLED",
                "-cp",
                System.getProperty("java.class.path"),
                getClass().getName()));
    limits.keySet().forEach(file -> command.add(file.toString()));
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    List<String> lines =
        new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(process.waitFor()).isZero();
    assertThat(lines).hasSameSizeAs(limits.keySet());
    Iterator<String> line = lines.iterator();
    limits.forEach(
        (file, cause) -> assertThat(line.next()).startsWith("2 error: " + file).contains(cause));
  }

  private static Path packed(Path file, String header) throws IOException {
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write((header + "\n".repeat(16 * MEGABYTE)).getBytes(UTF_8));
    }
    return file;
  }

  private static Path mat(Path file, int... words) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(128 + 4 * words.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.put((" ".repeat(124) + "\0\1IM").getBytes(UTF_8)).asIntBuffer().put(words);
    return Files.write(file, bytes.array());
  }
}
