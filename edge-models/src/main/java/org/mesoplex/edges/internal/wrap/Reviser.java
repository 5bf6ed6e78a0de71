package org.mesoplex.edges.internal.wrap;

import java.util.BitSet;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.network.EdgeList;

/** Changes the edges within a layer, before a later layer keeps any of them. */
public interface Reviser {

  /**
   * Takes and returns edges as {@link EdgeMerge#sorted} has them.
   *
   * @param kept the indices of those that came from an earlier layer, and must stay
   * @param sink for remarks only
   */
  EdgeList revise(int layer, EdgeList edges, BitSet kept, EdgeSink sink);

  /** Passes on a layer whose edges are all new, with those within it revised. */
  default void reviseAll(int layer, EdgeSink drawn, EdgeSink sink) {
    sink.report(drawn.request());
    drawn.edges().stream().filter(edges -> edges.pair().isInterlayer()).forEach(sink::add);
    sink.add(revise(layer, EdgeMerge.sorted(drawn, layer), new BitSet(), sink));
  }
}
