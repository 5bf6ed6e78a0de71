package org.mesoplex.spark;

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
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.EdgeShape;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;

/** The rows of the edges and the partition, with the columns of our CSV files. */
final class Tables {
  private Tables() {}

  static StructType partitionSchema(SplitGeneration run) {
    StructType schema = new StructType().add("node", typeOf(run.nodes()), false);
    Layers layers = run.layers();
    for (int a = 0; a < layers.aspects().size(); a++) {
      schema = schema.add(layers.aspect(a).name(), typeOf(layers.elements(a)), false);
    }
    return schema.add("community", typeOf(run.communities()), false);
  }

  static Iterator<Row> partitionRows(SplitGeneration run, Stages.Piece piece) {
    Layers layers = run.layers();
    Object[] template = new Object[layers.aspects().size() + 2];
    for (int a = 0; a < layers.aspects().size(); a++) {
      template[1 + a] = element(layers, piece.layer(), a);
    }
    Names nodes = run.nodes();
    Names communities = run.communities();
    Labels labels = piece.labels();
    return IntStream.range(0, labels.size())
        .filter(labels::isPresent)
        .mapToObj(
            i -> {
              Object[] cells = template.clone();
              cells[0] = cell(nodes, piece.firstNode() + i);
              cells[cells.length - 1] = cell(communities, labels.get(i));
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
