package org.mesoplex.formats.internal.mat;

import static org.mesoplex.core.Mention.setting;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.io.PartitionBuilder;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Repeats;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.io.StoredPartition;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.TwoMode;
import org.mesoplex.formats.internal.mat.MatVariables.Grid;
import org.mesoplex.formats.internal.matrix.Entries;
import org.mesoplex.formats.internal.matrix.Matrices;

/** Finds a network or a partition among the variables of a MAT file. */
final class MatReader {
  private final MatVariables file;
  private final Source source;
  private final boolean numpy;

  MatReader(Source source) {
    this(new MatVariables(source, MatParser.read(source)), false);
  }

  /** With {@code numpy}, a cube has its layers first, and the label -1 marks an absent node. */
  MatReader(MatVariables file, boolean numpy) {
    this.file = file;
    this.numpy = numpy;
    source = file.source;
  }

  Network network() {
    Optional<MatArray.Dense> from = file.dense("source");
    Optional<MatArray.Dense> to = file.dense("target");
    if (source.options().variable() == null && from.isPresent() && to.isPresent()) {
      return new ArcArrays(file, from.get(), to.get()).network();
    }
    if (Boolean.TRUE.equals(source.options().twoMode())) {
      MatArray matrix =
          file.choose(
                  "a matrix of two modes",
                  Message.of(setting("variable", "NAME")),
                  List.of((name, array) -> isRectangle(array)))
              .getValue();
      return Matrices.incidence(
          source, numbered(matrix, 0), numbered(matrix, 1), MatArrays.entries(source, matrix));
    }
    Map<String, MatArray> squares =
        file.all(array -> isSquare(array) && array.dims().size() == 2 && array.length() > 1);
    boolean stacks = !file.all(array -> isStack(array) || holdsMatrices(array)).isEmpty();
    if (!stacks
        && squares.size() > 1
        && squares.values().stream().map(MatArray::dims).distinct().count() == 1) {
      return variablesAsLayers(squares);
    }
    if (!stacks && squares.isEmpty() && file.all(MatReader::isRectangle).size() == 1) {
      throw source.error(
          Message.of(
              "its matrix is not square. If its rows and columns are two kinds of node, give ",
              setting("two-mode", true),
              ". Save a list of edges as CSV."));
    }
    Map.Entry<String, MatArray> chosen =
        file.choose(
            "a network: square matrices of one size, in a cell array or stacked",
            Message.of(setting("variable", "NAME")),
            List.of(
                (name, array) -> holdsMatrices(array),
                (name, array) -> isStack(array) || (isSquare(array) && array.dims().get(0) > 1)));
    if (!file.hasNames()) {
      source.note(
          "read the variable '"
              + chosen.getKey()
              + "'. Nodes and layers without names are numbered from 0.");
    }
    MatArray array = chosen.getValue();
    if (array instanceof MatArray.Cells cells) {
      return matrices(file.grid(order(cells), file.sizes(cells.dims())), cells.cells()::get);
    }
    return array instanceof MatArray.Dense dense
        ? stack(dense)
        : matrices(file.grid(array.dims().get(0), List.of(1)), index -> array);
  }

  private static Names numbered(MatArray matrix, int dimension) {
    return Names.numbered(matrix.dims().get(dimension));
  }

  private Network variablesAsLayers(Map<String, MatArray> squares) {
    List<MatArray> matrices = List.copyOf(squares.values());
    if (source.options().variable() == null) {
      source.warn(
          Message.of(
              "took its variables "
                  + String.join(", ", squares.keySet())
                  + " for a layer each. Choose among them with ",
              setting("variable", "NAME,NAME"),
              "."));
    }
    MatArray names =
        new MatArray.Cells(
            List.of(squares.size(), 1),
            squares.keySet().stream()
                .<MatArray>map(name -> new MatArray.Text(List.of(1, name.length()), name))
                .toList());
    return matrices(
        file.grid(matrices.get(0).dims().get(0), List.of(matrices.size()), names), matrices::get);
  }

  /** MATLAB puts the layers last and NumPy first, and either may have saved the other's array. */
  private Network stack(MatArray.Dense stack) {
    List<Integer> dims = stack.dims();
    boolean layersFirst = endsInSquare(stack) && (numpy || !isSquare(stack));
    int nodes = dims.get(layersFirst ? dims.size() - 1 : 0);
    int area = nodes * nodes;
    int count = stack.values().size() / area;
    if (dims.size() > 2 && isSquare(stack) && endsInSquare(stack)) {
      source.note(
          "took the "
              + (layersFirst ? "first" : "last")
              + " dimension of its array for the layers.");
    }
    List<Integer> aspects =
        layersFirst ? dims.subList(0, dims.size() - 2) : dims.subList(2, dims.size());
    return matrices(
        file.grid(nodes, file.sizes(aspects)),
        index ->
            new MatArray.Dense(
                List.of(nodes, nodes),
                new MatArray.Values(
                    area,
                    i -> stack.values().get(layersFirst ? i * count + index : index * area + i))));
  }

  private static boolean isRectangle(MatArray array) {
    return MatArrays.isNumeric(array)
        && array.dims().size() == 2
        && Collections.min(array.dims()) > 1;
  }

  private static boolean isSquare(MatArray array) {
    return MatArrays.isNumeric(array) && array.dims().get(0).equals(array.dims().get(1));
  }

  private static boolean endsInSquare(MatArray array) {
    int last = array.dims().size() - 1;
    return array.dims().get(last) > 1 && array.dims().get(last).equals(array.dims().get(last - 1));
  }

  private static boolean isStack(MatArray array) {
    return MatArrays.isNumeric(array)
        && array.dims().size() > 2
        && (endsInSquare(array) || (isSquare(array) && array.dims().get(0) > 1));
  }

  private static boolean holdsMatrices(MatArray array) {
    return array instanceof MatArray.Cells cells && order(cells) > 0;
  }

  /**
   * Returns the size that the matrices of a cell array share, or 0. An empty cell is an empty
   * layer.
   */
  private static int order(MatArray.Cells array) {
    int[] sizes =
        array.cells().stream()
            .filter(cell -> cell.length() > 0)
            .mapToInt(cell -> isSquare(cell) && cell.dims().size() == 2 ? cell.dims().get(0) : 0)
            .distinct()
            .toArray();
    return sizes.length == 1 ? sizes[0] : 0;
  }

  private Network matrices(Grid grid, IntFunction<MatArray> matrixAt) {
    NetworkBuilder builder = new NetworkBuilder(grid.axes(), Repeats.MIRRORED);
    int[] nodes = grid.nodes().toIntArray();
    int[] layers = grid.layers().toIntArray();
    Optional<MatArray.Dense> stated =
        file.dense(MatVariables.DIRECTED).filter(flags -> flags.length() == layers.length);
    if (stated.isEmpty()) {
      Matrices.add(
          builder, nodes, layers, index -> MatArrays.entries(source, matrixAt.apply(index)));
    }
    for (int index = 0; index < layers.length && stated.isPresent(); index++) {
      Entries matrix = MatArrays.entries(source, matrixAt.apply(index));
      boolean symmetric = Matrices.isSymmetric(source, matrix);
      boolean directed = !symmetric || stated.get().values().get(index) != 0;
      builder.directed(layers[index], layers[index], directed);
      Matrices.addLayer(
          builder,
          nodes,
          layers[index],
          matrix,
          !symmetric || Objects.requireNonNullElse(source.options().directed(), directed),
          !directed && file.dense(MatVariables.DOUBLED).isPresent() ? 0.5 : 1);
    }
    file.dense(MatVariables.SIDES)
        .filter(sides -> sides.length() == nodes.length)
        .ifPresent(
            sides ->
                IntStream.range(0, nodes.length)
                    .forEach(
                        i ->
                            builder.attribute(
                                TwoMode.ATTRIBUTE,
                                nodes[i],
                                sides.values().get(i) == 0 ? "0" : "1")));
    declarePresence(grid, builder);
    return builder.build();
  }

  private void declarePresence(Grid grid, NetworkBuilder builder) {
    Optional<MatArray.Dense> present =
        file.dense(MatVariables.PRESENT)
            .filter(flags -> flags.length() == (long) grid.nodes().size() * grid.layers().size());
    if (present.isPresent() || file.hasNames()) {
      builder.presence(
          present.isPresent() ? ReadOptions.StatePresence.ACTIVE : ReadOptions.StatePresence.ALL);
    }
    for (int i = 0; present.isPresent() && i < present.get().values().size(); i++) {
      if (present.get().values().get(i) != 0) {
        builder.stateNode(grid.nodeAt(i), grid.layerAt(i));
      }
    }
  }

  StoredPartition partition() {
    BiPredicate<String, MatArray> labels =
        (name, array) ->
            MatArrays.isNumeric(array)
                && (array instanceof MatArray.Dense || name.equals(source.options().variable()));
    MatArray chosen =
        file.choose(
                "a partition: an array with a row for each node",
                Message.of("FILE:VARIABLE"),
                List.of(
                    labels.and((name, each) -> Set.of("S", "partition", "labels").contains(name)),
                    labels.and(
                        (name, each) ->
                            each.length() > 1 && !name.equals("source") && !name.equals("target")),
                    (name, each) ->
                        !MatVariables.strings(each).isEmpty()
                            && !MatVariables.strings(each).contains("")))
            .getValue();
    MatArray.Dense array = full(chosen);
    List<String> words = MatVariables.strings(chosen);
    boolean row = array.dims().size() == 2 && array.dims().get(0) == 1 && !file.hasNames();
    Grid grid =
        row
            ? file.grid(array.dims().get(1), List.of(1))
            : file.grid(
                array.dims().get(0), file.sizes(array.dims().subList(1, array.dims().size())));
    PartitionBuilder builder = new PartitionBuilder(grid.axes());
    for (int i = 0; i < array.values().size(); i++) {
      double label = array.values().get(i);
      if (!words.isEmpty()) {
        builder.add(grid.nodeAt(i), grid.layerAt(i), builder.communities().code(words.get(i)), 0);
      } else if (numpy && label == -1) {
        source.note("took the label -1 for an absent state node.");
      } else if (label == (int) label) {
        builder.add(grid.nodeAt(i), grid.layerAt(i), builder.communities().code((int) label), 0);
      } else if (!Double.isNaN(label)) {
        source.warn("entries that are no whole number are taken for absent state nodes.");
      }
    }
    StoredPartition.Key key =
        file.hasNames() ? StoredPartition.Key.NAME : StoredPartition.Key.POSITION;
    return new StoredPartition(
        builder.build(),
        key,
        grid.layers().size() == 1 && !file.hasNames() ? StoredPartition.Key.EVERY : key);
  }

  /** Returns labels as a full array. One of text only gives the shape. */
  private MatArray.Dense full(MatArray labels) {
    if (labels instanceof MatArray.Dense dense) {
      return dense;
    }
    List<Integer> dims =
        labels instanceof MatArray.Text text ? List.of(text.rows().size(), 1) : labels.dims();
    double size = dims.stream().mapToDouble(each -> each).reduce(1, (a, b) -> a * b);
    source.requireHeap(32 * size, "its labels");
    double[] values = new double[(int) size];
    MatArrays.entries(source, labels)
        .visit((row, column, value) -> values[column * dims.get(0) + row] = value);
    return new MatArray.Dense(dims, new MatArray.Values(values.length, i -> values[i]));
  }
}
