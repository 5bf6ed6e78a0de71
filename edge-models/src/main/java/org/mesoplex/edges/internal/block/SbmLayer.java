package org.mesoplex.edges.internal.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.EdgeRequest;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.model.Matrix;
import org.mesoplex.core.network.Communities;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.edges.internal.pairs.LayerLimit;
import org.mesoplex.edges.internal.pairs.PairList;

/**
 * One layer of {@code Sbm}, as rectangles of equal probability in the adjacency matrix whose nodes
 * are sorted by label. A pattern needs a few rectangles per label, not one per pair of labels.
 */
public final class SbmLayer {
  private record Rectangle(int firstRow, int rows, int firstColumn, int columns, double p) {
    boolean isOnDiagonal() {
      return firstRow == firstColumn;
    }

    double expectedEdges() {
      return p * rows * (isOnDiagonal() ? (rows - 1) / 2.0 : columns);
    }
  }

  private final int nodes;
  private final Communities groups;
  private final List<Rectangle> rectangles = new ArrayList<>();

  private SbmLayer(Labels labels) {
    nodes = labels.size();
    groups = new Communities(labels);
  }

  public static SbmLayer communities(Labels labels, double in, double out) {
    SbmLayer layer = new SbmLayer(labels);
    for (int r = 0; r < layer.groups.count(); r++) {
      layer.add(r, r, r + 1, in);
      layer.add(r, r + 1, layer.groups.count(), out);
    }
    return layer;
  }

  public static SbmLayer corePeriphery(Labels labels, double in, double mid, double out) {
    SbmLayer layer = new SbmLayer(labels);
    for (int r = 0; r < layer.groups.count(); r++) {
      int label = layer.groups.label(r);
      boolean isCore = label % 2 == 0;
      int rest = isCore && layer.groups.withLabel(label + 1) >= 0 ? r + 2 : r + 1;
      layer.add(r, r, r + 1, isCore ? in : out);
      layer.add(r, r + 1, rest, mid);
      layer.add(r, rest, layer.groups.count(), out);
    }
    return layer;
  }

  public static SbmLayer bipartite(Labels labels, double in, double out) {
    // Renamed so that all even labels sort before all odd ones.
    int[] renamed = labels.toArray();
    int odd = Arrays.stream(renamed).max().orElse(0) / 2 + 1;
    Arrays.setAll(
        renamed, i -> renamed[i] < 0 ? renamed[i] : renamed[i] / 2 + renamed[i] % 2 * odd);
    SbmLayer layer = new SbmLayer(Labels.of(renamed));
    Communities groups = layer.groups;
    int evens = (int) IntStream.range(0, groups.count()).filter(r -> groups.label(r) < odd).count();
    for (int r = 0; r < evens; r++) {
      int partner = groups.withLabel(groups.label(r) + odd);
      if (partner >= 0) {
        layer.add(r, evens, partner, out);
        layer.add(r, partner, partner + 1, in);
      }
      layer.add(r, Math.max(evens, partner + 1), groups.count(), out);
    }
    return layer;
  }

  public static SbmLayer of(Labels labels, Matrix matrix) {
    SbmLayer layer = new SbmLayer(labels);
    Communities groups = layer.groups;
    requireRows(matrix, groups);
    for (int r = 0; r < groups.count(); r++) {
      for (int s = r; s < groups.count(); s++) {
        layer.add(r, s, s + 1, matrix.get(groups.label(r), groups.label(s)));
      }
    }
    return layer;
  }

  /** Refuses a matrix that has no row for some label. */
  static void requireRows(Matrix matrix, Communities groups) {
    for (int r = groups.count() - 1; r >= 0; r--) {
      if (!matrix.hasRow(groups.label(r))) {
        throw new InputException(
            "the partition has the label "
                + groups.label(r)
                + ", counted from 0, but the matrix has rows for "
                + (matrix.headings().isEmpty()
                    ? "0 to " + (matrix.size() - 1)
                    : matrix.headings().stream().filter(heading -> !heading.isEmpty()).toList())
                + " only. Add rows, or use fewer labels.");
      }
    }
  }

  /** Joins one group to the groups {@code from} to {@code to - 1}. */
  private void add(int group, int from, int to, double p) {
    if (p > 0 && from < to) {
      rectangles.add(
          new Rectangle(
              groups.start(group),
              groups.size(group),
              groups.start(from),
              groups.start(to) - groups.start(from),
              p));
    }
  }

  public void sample(int layer, RandomStream random, EdgeSink sink) {
    double expected = 0;
    double inside = 0;
    for (Rectangle rectangle : rectangles) {
      expected += rectangle.expectedEdges();
      inside += rectangle.isOnDiagonal() ? rectangle.expectedEdges() : 0;
    }
    LayerLimit.require(expected, "Lower the probabilities, or use fewer nodes.");
    PairList edges = PairList.expecting(expected);
    rectangles.forEach(rectangle -> sample(rectangle, random, edges));
    sink.add(edges.toSortedEdges(nodes, LayerPair.within(layer)));
    sink.report(new EdgeRequest(expected, inside, 0));
  }

  /** The gaps between edges are geometric (Batagelj and Brandes 2005). */
  private void sample(Rectangle area, RandomStream random, PairList edges) {
    double meanGap = -1 / StrictMath.log1p(-area.p);
    long cells = (long) area.rows * area.columns;
    long cell = -1;
    for (double gap = random.exponential() * meanGap;
        gap < (double) (cells - cell - 1);
        gap = random.exponential() * meanGap) {
      cell += 1 + (long) gap;
      int row = area.firstRow + (int) (cell / area.columns);
      int column = area.firstColumn + (int) (cell % area.columns);
      if (row < column) {
        edges.add(PairList.unordered(groups.nodeAt(row), groups.nodeAt(column)));
      }
    }
  }
}
