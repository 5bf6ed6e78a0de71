package org.mesoplex.formats.internal.packed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.LocalInputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.internal.rows.Cells;
import org.mesoplex.formats.internal.text.Inflation;
import org.mesoplex.formats.internal.text.Rows;

/** Writes the parts of a Parquet table as one CSV file. For one thread. */
final class ParquetTables {
  /** The Julian day on which Unix time starts. */
  private static final int EPOCH_DAY = 2_440_588;

  private final Source source;
  private final CsvOutput out;
  private final Inflation declared;
  private List<String> header = List.of();

  private ParquetTables(Source source, CsvOutput out, Inflation declared) {
    this.declared = declared;
    this.source = source;
    this.out = out;
  }

  static void unpack(Source source, List<Path> parts, Path csv) throws IOException {
    long size = parts.stream().mapToLong(part -> part.toFile().length()).sum();
    ParquetReadOptions options =
        ParquetReadOptions.builder(new PlainParquetConfiguration())
            .withCodecFactory(new ParquetCodecs(source))
            .usePageChecksumVerification(true)
            .build();
    try (CsvOutput out = new CsvOutput(csv, new Inflation(source, () -> size))) {
      ParquetTables tables = new ParquetTables(source, out, new Inflation(source, () -> size));
      for (Path part : parts) {
        try (ParquetFileReader file = ParquetFileReader.open(new LocalInputFile(part), options)) {
          tables.copy(file, keysOf(source.file().relativize(part)));
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
          // The library allocates what a damaged file declares, and wraps what its codecs throw.
          throw Stream.iterate(e, Objects::nonNull, Throwable::getCause)
              .filter(InputException.class::isInstance)
              .map(InputException.class::cast)
              .findFirst()
              .orElseGet(
                  () ->
                      new InputException(
                          part + ": it is damaged or cut short. Copy or save it again.", e));
        }
      }
    }
  }

  /** Returns the columns that the folders of a part give, like time=3. */
  private static Map<String, String> keysOf(Path part) {
    Map<String, String> keys = new LinkedHashMap<>();
    for (int i = 0; i < part.getNameCount() - 1; i++) {
      String[] sides = part.getName(i).toString().split("=", 2);
      keys.put(sides[0], URLDecoder.decode(sides[1].replace("+", "%2B"), UTF_8));
    }
    return keys;
  }

  private void copy(ParquetFileReader file, Map<String, String> keys) throws IOException {
    MessageType schema = file.getFileMetaData().getSchema();
    List<ColumnDescriptor> columns = columnsOf(schema);
    List<String> own =
        Stream.concat(
                columns.stream().map(column -> isIndex(column) ? "" : column.getPath()[0]),
                keys.keySet().stream())
            .toList();
    if (header.isEmpty()) {
      header = own;
      out.row(own);
    } else if (!header.equals(own)) {
      throw source.error("its parts have different columns, so they are no single table.");
    }
    file.getRowGroups()
        .forEach(
            group ->
                source.requireHeap(
                    2.0 * (double) group.getCompressedSize(), "a group of its rows"));
    // A cell takes about two bytes at least, so too many rows are refused before any is read.
    declared.add(
        (long) Math.min(1e17, Math.max(0, 2.0 * (double) file.getRecordCount() * columns.size())));
    long done = 0;
    for (PageReadStore pages = file.readNextRowGroup();
        pages != null;
        pages = file.readNextRowGroup()) {
      ColumnReadStoreImpl store =
          new ColumnReadStoreImpl(
              pages,
              new GroupRecordConverter(schema).getRootConverter(),
              schema,
              file.getFileMetaData().getCreatedBy());
      List<ColumnReader> readers = columns.stream().map(store::getColumnReader).toList();
      List<String> cells = new ArrayList<>(Collections.nCopies(readers.size(), ""));
      cells.addAll(keys.values());
      for (long row = 0; row < pages.getRowCount(); row++) {
        for (int c = 0; c < readers.size(); c++) {
          cells.set(c, text(readers.get(c)));
          readers.get(c).consume();
        }
        out.row(cells);
        if (++done % 65_536 == 0) {
          source.progress().report("unpacking", done, file.getRecordCount());
        }
      }
    }
  }

  /** Returns the columns of single values, with pandas' index first, as it stands in a CSV file. */
  private List<ColumnDescriptor> columnsOf(MessageType schema) {
    Map<Boolean, List<ColumnDescriptor>> flat =
        schema.getColumns().stream()
            .sorted(Comparator.comparing(column -> !isIndex(column)))
            .collect(
                Collectors.partitioningBy(
                    column -> column.getPath().length == 1 && column.getMaxRepetitionLevel() == 0));
    requireNonNull(flat.get(false))
        .forEach(
            column ->
                source.warn(
                    "left out the column "
                        + Rows.quote(column.getPath()[0])
                        + ", which holds lists or records."));
    if (requireNonNull(flat.get(true)).isEmpty()) {
      throw source.error("it has no column of plain values.");
    }
    return requireNonNull(flat.get(true));
  }

  private static boolean isIndex(ColumnDescriptor column) {
    return column.getPath()[0].startsWith("__index_level_");
  }

  private static String text(ColumnReader reader) {
    if (reader.getCurrentDefinitionLevel() < reader.getDescriptor().getMaxDefinitionLevel()) {
      return "";
    }
    PrimitiveType type = reader.getDescriptor().getPrimitiveType();
    LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
    return switch (type.getPrimitiveTypeName()) {
      case BOOLEAN -> Boolean.toString(reader.getBoolean());
      case INT32 -> type.stringifier().stringify(reader.getInteger());
      case INT64 ->
          meaning instanceof LogicalTypeAnnotation.TimestampLogicalTypeAnnotation
              ? type.stringifier()
                  .stringify(reader.getLong())
                  .replaceFirst("(\\.0+)?(\\+0000)?$", "")
              : type.stringifier().stringify(reader.getLong());
      case FLOAT -> number(Double.parseDouble(NumberOutput.toString(reader.getFloat(), true)));
      case DOUBLE -> number(reader.getDouble());
      case INT96 -> {
        ByteBuffer bytes = reader.getBinary().toByteBuffer().order(ByteOrder.LITTLE_ENDIAN);
        long nanos = bytes.getLong();
        yield Instant.ofEpochSecond(86_400L * ((long) bytes.getInt() - EPOCH_DAY), nanos)
            .toString();
      }
      default ->
          meaning == null
              ? reader.getBinary().toStringUsingUTF8()
              : type.stringifier().stringify(reader.getBinary());
    };
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "" : Cells.number(value);
  }
}
