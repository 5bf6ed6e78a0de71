package org.mesoplex.formats.internal.packed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.mesoplex.formats.internal.rows.Cells;
import org.mesoplex.formats.internal.text.Inflation;

/** A CSV file that a table is unpacked into, within the limit on growth. For one thread. */
final class CsvOutput implements Closeable {
  private final Writer out;
  private final Inflation inflation;

  CsvOutput(Path file, Inflation inflation) throws IOException {
    out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), UTF_8), 1 << 16);
    this.inflation = inflation;
    // The mark settles the encoding, whichever the user names for other files.
    out.write(0xfeff);
  }

  void row(List<String> cells) throws IOException {
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      inflation.add(1 + cell.length() / 4);
      out.write(i == 0 ? "" : ",");
      out.write(cell.isEmpty() ? "" : Cells.text(cell));
    }
    out.write('\n');
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
