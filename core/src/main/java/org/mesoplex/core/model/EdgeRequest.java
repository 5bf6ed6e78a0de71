package org.mesoplex.core.model;

import java.io.Serializable;
import java.util.List;

/**
 * What a model's settings ask for, in expectation. A figure that the model does not know is NaN.
 * Immutable.
 *
 * @param edges the number of edges
 * @param insideEdges how many of them join equal labels
 * @param notPlaced how many of them found no room in a simple graph
 * @param remarks what else could not be done as asked
 */
public record EdgeRequest(double edges, double insideEdges, double notPlaced, List<Remark> remarks)
    implements Serializable {
  /** The request of a model that reports none. */
  public static final EdgeRequest UNKNOWN = new EdgeRequest(Double.NaN, Double.NaN, 0);

  /** The request for no edges. */
  public static final EdgeRequest NONE = new EdgeRequest(0, 0, 0);

  public EdgeRequest {
    remarks = List.copyOf(remarks);
  }

  public EdgeRequest(double edges, double insideEdges, double notPlaced) {
    this(edges, insideEdges, notPlaced, List.of());
  }

  /** Returns this request with more remarks. */
  public EdgeRequest with(List<Remark> more) {
    return new EdgeRequest(edges, insideEdges, notPlaced, Remark.sum(remarks, more));
  }

  public boolean isKnown() {
    return !Double.isNaN(edges);
  }

  public EdgeRequest plus(EdgeRequest other) {
    return new EdgeRequest(
        edges + other.edges,
        insideEdges + other.insideEdges,
        notPlaced + other.notPlaced,
        Remark.sum(remarks, other.remarks));
  }

  public EdgeRequest times(double factor) {
    return new EdgeRequest(edges * factor, insideEdges * factor, notPlaced * factor, remarks);
  }
}
