package org.mesoplex.formats.internal.mat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.formats.internal.convert.Arcs;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Serializable;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.format.Mat5WriteUtil;
import us.hebi.matlab.mat.types.AbstractArray;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Sink;

/** A layer's adjacency matrix, which MFL writes as sparse. Its columns are built only then. */
final class SparseLayer extends AbstractArray
    implements Mat5Serializable, Mat5Serializable.Mat5Attributes {
  private final List<EdgeList> edges;
  private final int entries;

  SparseLayer(int nodes, EdgeList list) {
    super(new int[] {nodes, nodes});
    EdgeList.Builder nonZero = EdgeList.builder(list.pair());
    boolean zeros = IntStream.range(0, list.size()).anyMatch(e -> list.weight(e) == 0);
    IntStream.range(0, zeros ? list.size() : 0)
        .filter(e -> list.weight(e) != 0)
        .forEach(e -> nonZero.addFrom(list, e));
    edges = List.of(zeros ? nonZero.build() : list);
    entries = (int) Arcs.count(edges);
  }

  @Override
  public int getMat5Size(String name) {
    return Mat5.MATRIX_TAG_SIZE
        + Mat5WriteUtil.computeArrayHeaderSize(name, this)
        + Mat5Type.Int32.computeSerializedSize(entries)
        + Mat5Type.Int32.computeSerializedSize(getNumCols() + 1)
        + Mat5Type.Double.computeSerializedSize(entries);
  }

  @Override
  public void writeMat5(String name, boolean isGlobal, Sink sink) throws IOException {
    int[] starts = new int[getNumCols() + 1];
    Arcs.visit(edges, (from, fromLayer, to, toLayer, weight) -> starts[to + 1]++);
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] next = starts.clone();
    long[] rowAndPlace = new long[entries];
    double[] weights = new double[entries];
    Arcs.visit(
        edges,
        (from, fromLayer, to, toLayer, weight) -> {
          weights[next[to]] = from == to && !edges.get(0).pair().directed() ? 2 * weight : weight;
          rowAndPlace[next[to]] = (long) from << 32 | next[to];
          next[to]++;
        });
    for (int column = 0; column < getNumCols(); column++) {
      Arrays.sort(rowAndPlace, starts[column], starts[column + 1]);
    }
    Mat5WriteUtil.writeMatrixTag(name, this, sink);
    Mat5WriteUtil.writeArrayHeader(name, isGlobal, this, sink);
    writeInts(Arrays.stream(rowAndPlace).mapToInt(entry -> (int) (entry >> 32)).toArray(), sink);
    writeInts(starts, sink);
    Mat5Type.Double.writeTag(entries, sink);
    sink.writeDoubles(
        Arrays.stream(rowAndPlace).mapToDouble(entry -> weights[(int) entry]).toArray(),
        0,
        entries);
    Mat5Type.Double.writePadding(entries, sink);
  }

  private static void writeInts(int[] values, Sink sink) throws IOException {
    Mat5Type.Int32.writeTag(values.length, sink);
    sink.writeInts(values, 0, values.length);
    Mat5Type.Int32.writePadding(values.length, sink);
  }

  @Override
  public MatlabType getType() {
    return MatlabType.Sparse;
  }

  @Override
  public boolean isLogical() {
    return false;
  }

  @Override
  public boolean isComplex() {
    return false;
  }

  @Override
  public int getNzMax() {
    return Math.max(1, entries);
  }

  @Override
  protected int subHashCode() {
    return edges.hashCode();
  }

  @Override
  protected boolean subEqualsGuaranteedSameClass(Object other) {
    return edges.equals(((SparseLayer) other).edges);
  }

  @Override
  public void close() {
    // It holds nothing but heap.
  }
}
