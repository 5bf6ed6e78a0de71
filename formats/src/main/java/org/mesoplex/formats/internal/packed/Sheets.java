package org.mesoplex.formats.internal.packed;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.internal.rows.Cells;
import org.mesoplex.formats.internal.text.Inflation;
import org.mesoplex.formats.internal.text.Rows;

/**
 * Writes the sheets of a workbook as CSV. A formula gives its last result, and a date ISO's form.
 */
final class Sheets {
  private static final int FIRST_ROWS = 300;
  private static final int MOST_ROWS = 1 << 20;

  private Sheets() {}

  static String fileName(String sheet) {
    return sheet.replaceAll("[\\p{Cntrl}/\\\\:*?\"<>|]|^[._]", "-") + ".csv";
  }

  static void unpack(Source source, Path folder, Inflation inflation) throws IOException {
    try (ReadableWorkbook book =
        new ReadableWorkbook(source.file().toFile(), new ReadingOptions(true, true))) {
      for (Sheet sheet : book.getSheets().toList()) {
        if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
          source.note("left out the hidden sheet " + Rows.quote(sheet.getName()) + ".");
        } else {
          write(source, sheet, folder.resolve(fileName(sheet.getName())), inflation);
        }
      }
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError e) {
      // The library allocates what a damaged file declares.
      throw new InputException(source.file() + ": it is damaged. Save it again.", e);
    }
  }

  /** Each row keeps its number as a line. Empty columns on the left are passed over. */
  private static void write(Source source, Sheet sheet, Path file, Inflation inflation)
      throws IOException {
    int margin;
    try (Stream<Row> rows = sheet.openStream()) {
      margin =
          rows.flatMap(row -> row.stream().filter(cell -> !text(source, cell).isEmpty()).limit(1))
              .limit(FIRST_ROWS)
              .mapToInt(Cell::getColumnIndex)
              .min()
              .orElse(-1);
    }
    if (margin < 0) {
      return;
    }
    try (Stream<Row> rows = sheet.openStream();
        CsvOutput out = new CsvOutput(file, inflation)) {
      int line = 1;
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); line++) {
        Row row = each.next();
        for (; line < Math.min(MOST_ROWS, row.getRowNum()); line++) {
          out.row(List.of());
        }
        out.row(row.stream().skip(margin).map(cell -> text(source, cell)).toList());
      }
    }
  }

  private static String text(Source source, @Nullable Cell cell) {
    Object value = cell == null ? null : cell.getValue();
    if (cell != null
        && cell.getFormula() != null
        && (value == null || cell.getRawValue() == null)) {
      throw source.error(
          "the formula in "
              + cell.getAddress()
              + " has no stored result. Open the workbook in a spreadsheet, and save it.");
    }
    if (cell == null || !(value instanceof BigDecimal number)) {
      return value == null ? "" : Rows.trimmed(value.toString());
    }
    String format =
        Objects.requireNonNullElse(cell.getDataFormatString(), "")
            .toLowerCase(Locale.ROOT)
            .replaceAll("\"[^\"]*\"|\\[[^\\]]*]|\\\\.|general", "");
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    boolean date = format.matches(".*([dy]|mmm).*") || (id >= 14 && id <= 17) || id == 22;
    boolean clock = format.contains("h") || (id >= 18 && id <= 22);
    if (!date && !(clock && number.doubleValue() < 1)) {
      return number.scale() == 0 ? number.toPlainString() : Cells.number(number.doubleValue());
    }
    LocalDateTime time = cell.asDate().plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
    boolean timed = clock || number.doubleValue() % 1 != 0;
    return time.format(
        !date
            ? DateTimeFormatter.ISO_LOCAL_TIME
            : timed ? DateTimeFormatter.ISO_LOCAL_DATE_TIME : DateTimeFormatter.ISO_LOCAL_DATE);
  }
}
