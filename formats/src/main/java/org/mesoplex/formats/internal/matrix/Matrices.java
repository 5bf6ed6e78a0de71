package org.mesoplex.formats.internal.matrix;

import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.NetworkBuilder;
import org.mesoplex.core.io.Repeats;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.formats.internal.convert.Sides;
import org.mesoplex.formats.internal.convert.Symmetry;

/**
 * Turns matrices into edges. They are directed unless all are symmetric. The rows of an undirected
 * one sum to the degrees, as GenLouvain takes them, so its diagonal holds twice a loop's weight.
 */
public final class Matrices {
  /** Two entries are equal if they differ by less than single precision does. */
  private static final double RELATIVE = 1e-6;

  /** An entry that is this much smaller than the largest is rounding noise. */
  private static final double NOISE = 1e-12;

  private Matrices() {}

  /** Adds a matrix for each layer, given the codes of the nodes and of the layers. */
  public static void add(
      NetworkBuilder builder, int[] nodes, int[] layers, IntFunction<Entries> matrixAt) {
    Source source = builder.axes().source();
    BitSet symmetric = new BitSet();
    IntStream.range(0, layers.length)
        .forEach(i -> symmetric.set(i, isSymmetric(source, matrixAt.apply(i))));
    boolean all = symmetric.cardinality() == layers.length;
    Symmetry.settle(builder, all);
    boolean directed = Objects.requireNonNullElse(source.options().directed(), !all);
    for (int i = 0; i < layers.length; i++) {
      addLayer(
          builder,
          nodes,
          layers[i],
          matrixAt.apply(i),
          directed || !symmetric.get(i),
          directed ? 1 : 0.5);
    }
  }

  /**
   * Adds the upper half of a matrix, or the {@code whole}. A loop weighs a share of the diagonal.
   */
  public static void addLayer(
      NetworkBuilder builder,
      int[] nodes,
      int layer,
      Entries matrix,
      boolean whole,
      double loopShare) {
    boolean[] loops = {false};
    matrix.visit(
        (row, column, value) -> {
          if (whole || row <= column) {
            loops[0] |= row == column;
            builder
                .edge(nodes[row], layer, nodes[column], layer)
                .weight(row == column ? loopShare * value : value);
          }
        });
    if (loops[0] && loopShare != 1) {
      builder
          .axes()
          .source()
          .note(
              "an entry on the diagonal is a loop of half that weight, so that each row sums to a"
                  + " degree.");
    }
  }

  /** Returns the two-mode network whose sides are the rows and the columns. */
  public static Network incidence(Source source, Names rows, Names columns, Entries matrix) {
    NetworkBuilder builder = new NetworkBuilder(new Axes(source), Repeats.SUMMED);
    Sides sides = new Sides(builder);
    int[] first = sides.declare(0, rows);
    int[] second = sides.declare(1, columns);
    int layer = builder.axes().layer(builder.axes().elements(0).code(0));
    builder.directed(false);
    matrix.visit(
        (row, column, value) ->
            builder.edge(first[row], layer, second[column], layer).weight(value));
    return builder.build();
  }

  /** Returns the network of one square matrix. */
  static Network adjacency(Source source, Names nodes, Entries matrix) {
    source.requireHeap(100.0 * nodes.size(), "its " + nodes.size() + " nodes");
    NetworkBuilder builder = new NetworkBuilder(new Axes(source), Repeats.MIRRORED);
    Axes axes = builder.axes();
    add(
        builder,
        axes.nodes().declare(nodes),
        new int[] {axes.layer(axes.elements(0).code(0))},
        index -> matrix);
    return builder.build();
  }

  /** Tells whether a matrix is symmetric but for rounding. Only a near miss takes memory. */
  public static boolean isSymmetric(Source source, Entries matrix) {
    Symmetry exact = new Symmetry();
    DoubleSummaryStatistics sizes = new DoubleSummaryStatistics();
    matrix.visit(
        (row, column, value) -> {
          exact.add(row, 0, column, 0, value);
          sizes.accept(Math.abs(value));
        });
    if (exact.holds()) {
      return true;
    }
    boolean[] fractions = {false};
    matrix.visit((row, column, value) -> fractions[0] |= value % 1 != 0);
    double noise = NOISE * sizes.getMax();
    Symmetry pattern = new Symmetry();
    matrix.visit(
        (row, column, value) -> pattern.add(row, 0, Math.abs(value) > noise ? column : row, 0, 1));
    if (!fractions[0] || !pattern.holds()) {
      return false;
    }
    source.requireHeap(32.0 * (double) sizes.getCount(), "its entries");
    Long2DoubleOpenHashMap gaps = new Long2DoubleOpenHashMap();
    matrix.visit(
        (row, column, value) -> gaps.addTo(key(row, column), Integer.signum(row - column) * value));
    boolean[] close = {true};
    matrix.visit(
        (row, column, value) ->
            close[0] &=
                Math.abs(gaps.get(key(row, column)))
                    <= Math.max(noise, RELATIVE * Math.abs(value)));
    return close[0];
  }

  private static long key(int row, int column) {
    return (long) Math.min(row, column) << 32 | Math.max(row, column);
  }
}
