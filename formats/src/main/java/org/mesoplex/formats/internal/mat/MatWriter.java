package org.mesoplex.formats.internal.mat;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.mesoplex.core.InputException;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.network.TwoMode;
import org.mesoplex.formats.internal.convert.Arcs;
import org.mesoplex.formats.internal.convert.Sides;
import org.mesoplex.formats.internal.text.SafeNames;
import us.hebi.matlab.mat.format.CharEncoding;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Writer;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;

/**
 * Writes level-5 files. They carry no date and are not compressed, so that a seed fixes every byte.
 */
final class MatWriter {
  private static final double LARGEST_VARIABLE = 2e9;

  private final Network network;
  private final Layers layers;
  private final int nodes;
  private final SafeNames safe;
  private final Map<String, Array> variables = new LinkedHashMap<>();

  MatWriter(Network network, Consumer<String> losses) {
    // SciPy and MATLAB count such characters differently, and SciPy then refuses the file.
    safe = SafeNames.inBasicPlane(losses);
    this.network = network;
    layers = network.layers();
    nodes = network.nodes().size();
  }

  /** Adds the cell array {@code A}, and the names and directions that MATLAB's tools do without. */
  void addMatrices() {
    requireRoom(12.0 * Arcs.count(network.edgeLists()) + (4.0 * nodes + 100) * layers.count());
    int[] sizes = layers.aspects().stream().mapToInt(Aspect::size).toArray();
    int[] dims = sizes.length == 1 ? new int[] {sizes[0], 1} : sizes;
    Cell matrices = Mat5.newCell(dims);
    Matrix directed = Mat5.newLogical(dims);
    for (int layer = 0; layer < layers.count(); layer++) {
      matrices.set(index(layer), new SparseLayer(nodes, network.edges(layer)));
      directed.setBoolean(index(layer), network.edges(layer).pair().directed());
    }
    variables.put("A", matrices);
    variables.put(MatVariables.DIRECTED, directed);
    addNames();
    if (network.edgeLists().stream()
        .anyMatch(
            list ->
                !list.pair().directed()
                    && IntStream.range(0, list.size())
                        .anyMatch(e -> list.source(e) == list.target(e)))) {
      variables.put(MatVariables.DOUBLED, Mat5.newLogicalScalar(true));
    }
    if (Sides.areOnlyAttribute(network)) {
      Matrix sides = Mat5.newLogical(nodes, 1);
      TwoMode.secondSide(network).orElseThrow().stream()
          .forEach(node -> sides.setBoolean(node, true));
      variables.put(MatVariables.SIDES, sides);
    }
    if (!network.stateNodes().isComplete()) {
      variables.put(
          MatVariables.PRESENT,
          perStateNode(
              Mat5::newLogical,
              (node, layer) -> network.stateNodes().contains(node, layer) ? 1 : 0));
    }
  }

  private void addNames() {
    int aspects = layers.aspects().size();
    variables.put(
        MatVariables.ASPECT_NAMES,
        strings(Names.of(layers.aspects().stream().map(Aspect::name).toList())));
    Matrix ordered = Mat5.newLogical(aspects, 1);
    Cell elements = Mat5.newCell(aspects, 1);
    for (int a = 0; a < aspects; a++) {
      ordered.setBoolean(a, layers.aspect(a).ordered());
      elements.set(a, strings(layers.elements(a)));
    }
    variables.put(MatVariables.ASPECT_ORDERED, ordered);
    if (IntStream.range(0, aspects).anyMatch(a -> !layers.elements(a).isNumbered())) {
      variables.put(MatVariables.LAYER_NAMES, aspects == 1 ? elements.getCell(0) : elements);
    }
    if (!network.nodes().isNumbered()) {
      variables.put(MatVariables.NODE_NAMES, strings(network.nodes()));
    }
  }

  private Cell strings(Names given) {
    List<String> names = safe.of(given, "names");
    Cell cell = Mat5.newCell(names.size(), 1);
    for (int i = 0; i < names.size(); i++) {
      cell.set(i, Mat5.newString(names.get(i), CharEncoding.Utf16));
    }
    return cell;
  }

  /** Adds {@code source} and {@code target}, with an undirected edge both ways. */
  void addArcs() throws IOException {
    int columns = layers.aspects().size() + 1;
    long arcs = Arcs.count(network.edgeLists());
    requireRoom(4.0 * arcs * columns);
    Matrix sources = Mat5.newMatrix((int) arcs, columns, MatlabType.Int32);
    Matrix targets = Mat5.newMatrix((int) arcs, columns, MatlabType.Int32);
    int[] row = {0};
    Arcs.visit(
        network.edgeLists(),
        (from, fromLayer, to, toLayer, weight) -> {
          setRow(sources, row[0], from, fromLayer);
          setRow(targets, row[0]++, to, toLayer);
        });
    variables.put("source", sources);
    variables.put("target", targets);
  }

  private void setRow(Matrix ends, int row, int node, int layer) {
    ends.setInt(row, 0, node + 1);
    for (int a = 0; a < layers.aspects().size(); a++) {
      ends.setInt(row, a + 1, layers.coordinate(layer, a) + 1);
    }
  }

  /** Adds labels counted from {@code first}, with NaN where a state node has none. */
  void addPartition(String name, Partition partition, int first) {
    variables.put(
        name,
        perStateNode(
            Mat5::newMatrix,
            (node, layer) ->
                partition.layer(layer).isPresent(node)
                    ? (double) partition.label(node, layer) + first
                    : Double.NaN));
  }

  private interface StateValue {
    double of(int node, int layer);
  }

  private Matrix perStateNode(Function<int[], Matrix> allocate, StateValue value) {
    requireRoom(8.0 * nodes * layers.count());
    Matrix matrix =
        allocate.apply(
            IntStream.concat(IntStream.of(nodes), layers.aspects().stream().mapToInt(Aspect::size))
                .toArray());
    for (int layer = 0; layer < layers.count(); layer++) {
      int start = index(layer) * nodes;
      for (int node = 0; node < nodes; node++) {
        matrix.setDouble(start + node, value.of(node, layer));
      }
    }
    return matrix;
  }

  /** Returns a layer's place in column-major order, where the first aspect varies fastest. */
  private int index(int layer) {
    int index = 0;
    for (int a = layers.aspects().size() - 1; a >= 0; a--) {
      index = index * layers.aspect(a).size() + layers.coordinate(layer, a);
    }
    return index;
  }

  private static void requireRoom(double bytes) {
    if (bytes > LARGEST_VARIABLE) {
      throw new InputException(
          "A variable of a MAT file holds at most 2 GB, and this network needs more. Choose another"
              + " format.");
    }
  }

  void write(Path file) throws IOException {
    byte[] header =
        String.format(Locale.ROOT, "%-124s\0\1IM", "MATLAB 5.0 MAT-file, written by Mesoplex")
            .getBytes(StandardCharsets.US_ASCII);
    try (Sink sink = Sinks.wrapNonSeeking(Files.newOutputStream(file), 1 << 16)) {
      sink.order(ByteOrder.LITTLE_ENDIAN).writeBytes(header, 0, header.length);
      Mat5Writer writer = Mat5.newWriter(sink).setDeflateLevel(Deflater.NO_COMPRESSION);
      for (Map.Entry<String, Array> variable : variables.entrySet()) {
        writer.writeArray(variable.getKey(), variable.getValue());
      }
    }
  }
}
