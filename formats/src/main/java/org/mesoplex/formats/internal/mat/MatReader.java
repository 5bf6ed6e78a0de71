package org.mesoplex.formats.internal.mat;

import static org.mesoplex.core.Mention.setting;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.io.PartitionBuilder;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Repeats;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.io.StoredPartition;
import org.mesoplex.core.network.Network;
import org.mesoplex.formats.internal.convert.Symmetry;
import org.mesoplex.formats.internal.mat.MatVariables.Grid;

/** Finds a network or a partition among the variables of a MAT file. */
final class MatReader {
  private interface Entries {
    void accept(int row, int column, double value);
  }

  private final MatVariables file;
  private final Source source;

  MatReader(Source source) {
    this.source = source;
    file = new MatVariables(source);
  }

  Network network() {
    Optional<MatArray.Dense> from = file.dense("source");
    Optional<MatArray.Dense> to = file.dense("target");
    if (source.options().variable() == null && from.isPresent() && to.isPresent()) {
      return new ArcArrays(file, from.get(), to.get()).network();
    }
    Map.Entry<String, MatArray> chosen =
        file.choose(
            "a network: square matrices of one size, in a cell array or stacked",
            Message.of(setting("variable", "NAME")),
            List.of(
                (name, array) -> array instanceof MatArray.Cells cells && order(cells) > 0,
                (name, array) -> isSquare(array) && array.dims().get(0) > 1));
    if (!file.hasNames()) {
      source.note(
          "read the variable '" + chosen.getKey() + "'. Nodes and layers are numbered from 0.");
    }
    MatArray array = chosen.getValue();
    if (array instanceof MatArray.Cells cells) {
      return matrices(file.grid(order(cells), file.sizes(cells.dims())), cells.cells()::get);
    }
    int nodes = array.dims().get(0);
    return matrices(
        file.grid(nodes, file.sizes(array.dims().subList(2, array.dims().size()))),
        index -> array instanceof MatArray.Dense dense ? slice(dense, nodes, index) : array);
  }

  private static MatArray slice(MatArray.Dense stack, int nodes, int index) {
    int area = nodes * nodes;
    return new MatArray.Dense(
        List.of(nodes, nodes),
        new MatArray.Values(area, i -> stack.values().get(index * area + i)));
  }

  private static boolean isSquare(MatArray array) {
    return (array instanceof MatArray.Dense || array instanceof MatArray.Sparse)
        && array.length() > 0
        && array.dims().get(0).equals(array.dims().get(1));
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
    int[] layers = grid.layers().toIntArray();
    Optional<MatArray.Dense> stated =
        file.dense(MatVariables.DIRECTED).filter(flags -> flags.length() == layers.length);
    BitSet asymmetric = new BitSet();
    Symmetry all = new Symmetry();
    for (int index = 0; index < layers.length; index++) {
      int place = index;
      Symmetry own = new Symmetry();
      visit(
          matrixAt.apply(index),
          (row, column, value) -> {
            own.add(row, 0, column, 0, value);
            all.add(row, place, column, place, value);
          });
      asymmetric.set(index, !own.holds());
    }
    if (stated.isEmpty()) {
      all.settle(builder);
    }
    for (int index = 0; index < layers.length; index++) {
      int layer = layers[index];
      boolean directed =
          stated.isEmpty()
              ? !all.holds()
              : asymmetric.get(index) || stated.get().values().get(index) != 0;
      builder.directed(layer, layer, directed);
      boolean whole =
          asymmetric.get(index)
              || Objects.requireNonNullElse(source.options().directed(), directed);
      visit(
          matrixAt.apply(index),
          (row, column, value) -> {
            if (whole || row <= column) {
              builder.edge(grid.nodeAt(row), layer, grid.nodeAt(column), layer).weight(value);
            }
          });
    }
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

  private void visit(MatArray matrix, Entries entries) {
    int order = matrix.dims().get(0);
    if (matrix instanceof MatArray.Sparse sparse) {
      for (int column = 0; column < sparse.dims().get(1); column++) {
        for (int i = (int) sparse.starts().get(column); i < sparse.starts().get(column + 1); i++) {
          offer((int) sparse.rows().get(i), column, sparse.values().get(i), entries);
        }
      }
    } else if (matrix instanceof MatArray.Dense dense) {
      for (int i = 0; i < dense.values().size(); i++) {
        offer(i % order, i / order, dense.values().get(i), entries);
      }
    }
  }

  private void offer(int row, int column, double value, Entries entries) {
    if (!Double.isFinite(value)) {
      throw source.error(
          "a matrix has "
              + value
              + " at ("
              + (row + 1)
              + ", "
              + (column + 1)
              + "). Weights must be finite.");
    }
    if (value != 0) {
      entries.accept(row, column, value);
    }
  }

  StoredPartition partition() {
    BiPredicate<String, MatArray> labels =
        (name, array) -> array instanceof MatArray.Dense && array.length() > 0;
    MatArray.Dense array =
        (MatArray.Dense)
            file.choose(
                    "a partition: an array with a row for each node",
                    Message.of("FILE:VARIABLE"),
                    List.of(
                        labels.and((name, each) -> name.equals("S") || name.equals("partition")),
                        labels.and(
                            (name, each) ->
                                each.length() > 1
                                    && !name.equals("source")
                                    && !name.equals("target"))))
                .getValue();
    boolean row = array.dims().size() == 2 && array.dims().get(0) == 1 && !file.hasNames();
    Grid grid =
        row
            ? file.grid(array.dims().get(1), List.of(1))
            : file.grid(
                array.dims().get(0), file.sizes(array.dims().subList(1, array.dims().size())));
    PartitionBuilder builder = new PartitionBuilder(grid.axes());
    for (int i = 0; i < array.values().size(); i++) {
      double label = array.values().get(i);
      if (label == (int) label) {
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
}
