package org.mesoplex.spark;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.mesoplex.core.generate.GeneratedLayer;
import org.mesoplex.core.generate.SplitGeneration;
import org.mesoplex.core.model.Levels;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.EdgeShape;
import org.mesoplex.core.network.Features;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;

/** The rows of the edges and the partition, with the columns of our CSV files. */
final class Tables {
  private Tables() {}

  private static StructType stateSchema(SplitGeneration run) {
    StructType schema = new StructType().add("node", typeOf(run.nodes()), false);
    Layers layers = run.layers();
    for (int a = 0; a < layers.aspects().size(); a++) {
      schema = schema.add(layers.aspect(a).name(), typeOf(layers.elements(a)), false);
    }
    return schema;
  }

  static StructType membershipSchema(SplitGeneration run) {
    return stateSchema(run).add("community", typeOf(run.communities()), false);
  }

  static StructType partitionSchema(SplitGeneration run) {
    StructType schema = membershipSchema(run);
    for (int level = 1; level <= run.model().hierarchy().count(); level++) {
      schema = schema.add("level_" + level, DataTypes.IntegerType, false);
    }
    return schema;
  }

  static StructType featureSchema(SplitGeneration run) {
    StructType schema = stateSchema(run);
    for (String name : run.featureNames()) {
      schema = schema.add(name, DataTypes.DoubleType, false);
    }
    return schema;
  }

  static Iterator<Row> partitionRows(SplitGeneration run, Stages.Piece piece) {
    return labelRows(run, piece, piece.labels(), run.model().hierarchy());
  }

  static Iterator<Row> membershipRows(SplitGeneration run, Stages.Piece piece) {
    return Iterators.concat(
        piece.labels().memberships().stream()
            .map(labels -> labelRows(run, piece, labels, Levels.NONE))
            .iterator());
  }

  private static Iterator<Row> labelRows(
      SplitGeneration run, Stages.Piece piece, Labels labels, Levels levels) {
    Names communities = run.communities();
    return stateRows(
        run,
        new Stages.Piece(piece.layer(), piece.firstNode(), labels),
        1 + levels.count(),
        (i, column) ->
            column == 0 ? cell(communities, labels.get(i)) : levels.group(labels.get(i), column));
  }

  static Iterator<Row> featureRows(SplitGeneration run, GeneratedLayer layer) {
    Features features = requireNonNull(layer.features());
    return stateRows(
        run,
        new Stages.Piece(layer.layer(), 0, layer.labels()),
        features.names().size(),
        (node, column) -> features.get(node, 0, column));
  }

  /** The cells that follow the node and its layer. */
  private interface Values {
    Object at(int nodeInPiece, int column);
  }

  private static Iterator<Row> stateRows(
      SplitGeneration run, Stages.Piece piece, int columns, Values values) {
    Layers layers = run.layers();
    int first = 1 + layers.aspects().size();
    Object[] template = new Object[first + columns];
    for (int a = 0; a < layers.aspects().size(); a++) {
      template[1 + a] = element(layers, piece.layer(), a);
    }
    Names nodes = run.nodes();
    return IntStream.range(0, piece.labels().size())
        .filter(piece.labels()::isPresent)
        .mapToObj(
            i -> {
              Object[] cells = template.clone();
              cells[0] = cell(nodes, piece.firstNode() + i);
              for (int column = 0; column < columns; column++) {
                cells[first + column] = values.at(i, column);
              }
              return RowFactory.create(cells);
            })
        .iterator();
  }

  static StructType edgeSchema(SplitGeneration run) {
    DataType node = typeOf(run.nodes());
    StructType schema = new StructType().add("source", node, false).add("target", node, false);
    EdgeShape shape = run.model().edges().shape();
    Layers layers = run.layers();
    for (int a = 0; a < layers.aspects().size(); a++) {
      for (String prefix : shape.interlayer() ? List.of("source_", "target_") : List.of("")) {
        schema = schema.add(prefix + layers.aspect(a).name(), typeOf(layers.elements(a)), false);
      }
    }
    schema = shape.weighted() ? schema.add("weight", DataTypes.DoubleType, false) : schema;
    return shape.timestamped() ? schema.add("timestamp", DataTypes.DoubleType, false) : schema;
  }

  static Iterator<Row> edgeRows(SplitGeneration run, GeneratedLayer layer) {
    return Iterators.concat(Iterators.transform(layer.edges().iterator(), list -> rows(run, list)));
  }

  private static Iterator<Row> rows(SplitGeneration run, EdgeList edges) {
    EdgeShape shape = run.model().edges().shape();
    Layers layers = run.layers();
    List<Object> place = new ArrayList<>(List.of(0, 0));
    for (int a = 0; a < layers.aspects().size(); a++) {
      place.add(element(layers, edges.pair().source(), a));
      if (shape.interlayer()) {
        place.add(element(layers, edges.pair().target(), a));
      }
    }
    int width = place.size() + (shape.weighted() ? 1 : 0) + (shape.timestamped() ? 1 : 0);
    Object[] template = place.toArray(new Object[width]);
    Names nodes = run.nodes();
    return IntStream.range(0, edges.size())
        .mapToObj(
            e -> {
              Object[] cells = template.clone();
              cells[0] = cell(nodes, edges.source(e));
              cells[1] = cell(nodes, edges.target(e));
              if (shape.weighted()) {
                cells[place.size()] = edges.weight(e);
              }
              if (shape.timestamped()) {
                cells[width - 1] = edges.timestamp(e);
              }
              return RowFactory.create(cells);
            })
        .iterator();
  }

  private static DataType typeOf(Names names) {
    return names.isNumbered() ? DataTypes.IntegerType : DataTypes.StringType;
  }

  private static Object cell(Names names, int number) {
    return names.isNumbered() ? Integer.valueOf(number) : names.get(number);
  }

  private static Object element(Layers layers, int layer, int aspect) {
    return cell(layers.elements(aspect), layers.coordinate(layer, aspect));
  }
}
