package org.mesoplex.formats.internal.packed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.TwoMode;
import org.mesoplex.formats.internal.table.CsvFormat;

/**
 * Writes a network as a Parquet table, with the columns of {@code edges.csv} and {@code directed}.
 */
final class ParquetEdges {
  private static final long ROW_GROUP_BYTES = 1 << 25;

  private interface Cell {
    void put(Group row, int column, EdgeList list, int edge);
  }

  private interface Position {
    int of(EdgeList list, int edge);
  }

  private final List<Type> types = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();

  private ParquetEdges(Network network) {
    addNames("source", network.nodes(), EdgeList::source);
    addNames("target", network.nodes(), EdgeList::target);
    Layers layers = network.layers();
    boolean interlayer = network.interlayerEdgeCount() > 0;
    for (int a = 0; a < layers.aspects().size(); a++) {
      int aspect = a;
      String name = layers.aspect(a).name();
      addNames(
          interlayer ? "source_" + name : name,
          layers.elements(a),
          (list, e) -> layers.coordinate(list.pair().source(), aspect));
      if (interlayer) {
        addNames(
            "target_" + name,
            layers.elements(a),
            (list, e) -> layers.coordinate(list.pair().target(), aspect));
      }
    }
    if (network.isWeighted()) {
      add(
          Types.required(PrimitiveTypeName.DOUBLE).named("weight"),
          (row, c, list, e) -> row.add(c, list.weight(e)));
    }
    if (network.isTimestamped()) {
      add(
          Types.required(PrimitiveTypeName.DOUBLE).named("timestamp"),
          (row, c, list, e) -> row.add(c, list.timestamp(e)));
    }
    if (network.isDirected()) {
      add(
          Types.required(PrimitiveTypeName.BOOLEAN).named("directed"),
          (row, c, list, e) -> row.add(c, list.pair().directed()));
    }
    if (CsvFormat.holdsSides(network)) {
      BitSet second = TwoMode.secondSide(network).orElseThrow();
      addNames("source_side", Names.numbered(2), (list, e) -> second.get(list.source(e)) ? 1 : 0);
    }
  }

  private void add(Type type, Cell cell) {
    types.add(type);
    cells.add(cell);
  }

  /** Names that are all whole numbers are stored as numbers. */
  private void addNames(String heading, Names names, Position position) {
    if (names.isNumbered()
        || IntStream.range(0, names.size())
            .mapToObj(names::get)
            .allMatch(name -> name.matches("0|-?[1-9]\\d{0,17}"))) {
      add(
          Types.required(PrimitiveTypeName.INT64).named(heading),
          (row, c, list, e) ->
              row.add(
                  c,
                  names.isNumbered()
                      ? (long) position.of(list, e)
                      : Long.parseLong(names.get(position.of(list, e)))));
    } else {
      add(
          Types.required(PrimitiveTypeName.BINARY)
              .as(LogicalTypeAnnotation.stringType())
              .named(heading),
          (row, c, list, e) -> row.add(c, names.get(position.of(list, e))));
    }
  }

  static void write(Network network, Path file) throws IOException {
    ParquetEdges columns = new ParquetEdges(network);
    MessageType schema = new MessageType("edges", columns.types);
    try (ParquetWriter<Group> out =
        ExampleParquetWriter.builder(new LocalOutputFile(file))
            .withConf(new PlainParquetConfiguration())
            .withType(schema)
            .withCodecFactory(new ParquetCodecs(Source.of(file)))
            .withCompressionCodec(CompressionCodecName.GZIP)
            .withRowGroupSize(ROW_GROUP_BYTES)
            .build()) {
      for (EdgeList list : network.edgeLists()) {
        for (int e = 0; e < list.size(); e++) {
          Group row = new SimpleGroup(schema);
          for (int c = 0; c < columns.cells.size(); c++) {
            columns.cells.get(c).put(row, c, list, e);
          }
          out.write(row);
        }
      }
    }
  }
}
