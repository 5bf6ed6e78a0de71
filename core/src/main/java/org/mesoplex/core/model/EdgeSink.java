package org.mesoplex.core.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.network.EdgeList;

/**
 * Takes what an {@link EdgeSampler} draws for one layer. An edge stands once, unless it is an event
 * with a timestamp. For one thread.
 */
public final class EdgeSink {
  private final int layer;
  private final List<EdgeList> lists = new ArrayList<>();
  private EdgeList.@Nullable Builder single;
  private EdgeRequest request = EdgeRequest.UNKNOWN;

  /** Starts an empty sink, such as a wrapper hands to the model that it wraps. */
  public EdgeSink(int layer) {
    this.layer = layer;
  }

  /** Adds an undirected edge within the layer. */
  public void add(int source, int target) {
    if (single == null) {
      single = EdgeList.builder(layer);
    }
    single.add(source, target);
  }

  /** Adds all the edges of one layer or pair of layers. */
  public void add(EdgeList edges) {
    lists.add(edges);
  }

  /** Says what the settings asked for, to be reported beside what was drawn. Reports add up. */
  public void report(EdgeRequest part) {
    request = request.isKnown() ? request.plus(part) : part.with(request.remarks());
  }

  /** Says what could not be done as asked in this layer. */
  public void remark(Remark remark) {
    request = request.with(List.of(remark));
  }

  /** Returns the edges. Add no more afterwards. */
  public List<EdgeList> edges() {
    if (single != null) {
      lists.add(single.build());
      single = null;
    }
    return List.copyOf(lists);
  }

  public EdgeRequest request() {
    return request;
  }
}
