package org.mesoplex.core.generate;

import java.io.Serializable;
import java.util.Locale;
import org.mesoplex.core.model.EdgeRequest;

/**
 * What was drawn, beside what was asked for. Immutable.
 *
 * @param insideEdges the edges that join equal labels
 */
public record Figures(long stateNodes, long edges, long insideEdges, EdgeRequest requested)
    implements Serializable {
  /** The figures of no layers. */
  public static final Figures NONE = new Figures(0, 0, 0, EdgeRequest.NONE);

  public Figures plus(Figures other) {
    return new Figures(
        stateNodes + other.stateNodes,
        edges + other.edges,
        insideEdges + other.insideEdges,
        requested.plus(other.requested));
  }

  /** Returns the edge ends per state node. */
  public double meanDegree() {
    return 2.0 * edges / stateNodes;
  }

  public double requestedMeanDegree() {
    return 2 * requested.edges() / stateNodes;
  }

  /** Returns the share of edges inside communities, or NaN if there are no edges. */
  public double insideShare() {
    return (double) insideEdges / edges;
  }

  public double requestedInsideShare() {
    return requested.insideEdges() / requested.edges();
  }

  /**
   * Tells whether the number of edges is off by over 10%, or the share inside communities by over
   * 0.05, and by more than four standard errors.
   */
  public boolean isFarFromRequested() {
    double wanted = requested.edges();
    return Math.abs(edges - wanted) > Math.max(0.1 * wanted, 4 * Math.sqrt(wanted))
        || requested.notPlaced() > 0.25 * wanted
        || Math.abs(insideShare() - requestedInsideShare()) > Math.max(0.05, 2 / Math.sqrt(wanted));
  }

  /** Says in a sentence how the figures differ from those requested. */
  public String shortfall() {
    return String.format(
        Locale.ROOT,
        "the model asks for mean degree %.2f with %.1f%% inside communities, and got %.2f"
            + " with %.1f%%%s.",
        requestedMeanDegree(),
        100 * requestedInsideShare(),
        meanDegree(),
        edges == 0 ? 0 : 100 * insideShare(),
        requested.notPlaced() < 0.5
            ? ""
            : String.format(
                Locale.ROOT, "; about %,.0f edges found no place", requested.notPlaced()));
  }
}
