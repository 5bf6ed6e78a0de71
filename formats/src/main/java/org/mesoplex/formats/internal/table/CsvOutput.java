package org.mesoplex.formats.internal.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.detect.Confidence;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.EdgeShape;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.formats.internal.text.Numbers;

/** Writes a network or a partition that is in memory as Mesoplex's own CSV. */
public final class CsvOutput {
  private CsvOutput() {}

  static void edges(Network network, Path file) throws IOException {
    EdgeShape shape = EdgeShape.of(network);
    List<String> header = new ArrayList<>(List.of("source", "target"));
    for (Aspect aspect : network.layers().aspects()) {
      header.addAll(
          shape.interlayer()
              ? List.of("source_" + aspect.name(), "target_" + aspect.name())
              : List.of(aspect.name()));
    }
    header.addAll(shape.weighted() ? List.of("weight") : List.of());
    header.addAll(shape.timestamped() ? List.of("timestamp") : List.of());
    try (CsvWriter out = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file)) {
      out.writeRecord(header);
      for (EdgeList list : network.edgeLists()) {
        List<String> from = cells(network.layers(), list.pair().source());
        List<String> to = cells(network.layers(), list.pair().target());
        for (int e = 0; e < list.size(); e++) {
          List<String> row =
              new ArrayList<>(
                  List.of(
                      guarded(network.nodes().get(list.source(e))),
                      guarded(network.nodes().get(list.target(e)))));
          for (int a = 0; a < from.size(); a++) {
            row.addAll(shape.interlayer() ? List.of(from.get(a), to.get(a)) : List.of(from.get(a)));
          }
          row.addAll(shape.weighted() ? List.of(Numbers.format(list.weight(e))) : List.of());
          row.addAll(
              shape.timestamped()
                  ? List.of(
                      Double.isNaN(list.timestamp(e)) ? "" : Numbers.format(list.timestamp(e)))
                  : List.of());
          out.writeRecord(row);
        }
      }
    }
  }

  public static void partition(Partition partition, @Nullable Confidence confidence, Path file)
      throws IOException {
    List<String> header = new ArrayList<>(List.of("node"));
    partition.layers().aspects().forEach(aspect -> header.add(aspect.name()));
    header.addAll(confidence == null ? List.of("community") : List.of("community", "confidence"));
    try (CsvWriter out = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file)) {
      out.writeRecord(header);
      for (int layer = 0; layer < partition.layers().count(); layer++) {
        for (int node = 0; node < partition.nodes().size(); node++) {
          if (partition.layer(layer).isPresent(node)) {
            List<String> row = new ArrayList<>(List.of(guarded(partition.nodes().get(node))));
            row.addAll(cells(partition.layers(), layer));
            row.add(guarded(partition.communities().get(partition.label(node, layer))));
            row.addAll(
                confidence == null
                    ? List.of()
                    : List.of(Numbers.format(confidence.of(node, layer))));
            out.writeRecord(row);
          }
        }
      }
    }
  }

  private static List<String> cells(Layers layers, int layer) {
    return IntStream.range(0, layers.aspects().size())
        .mapToObj(a -> guarded(layers.elements(a).get(layers.coordinate(layer, a))))
        .toList();
  }

  private static String guarded(String name) {
    return name.matches("(?s)'*[-=+@\t\r].*") && !Numbers.isNumber(name) ? "'" + name : name;
  }
}
