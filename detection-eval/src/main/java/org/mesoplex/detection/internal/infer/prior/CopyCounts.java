package org.mesoplex.detection.internal.infer.prior;

import java.util.Arrays;
import org.mesoplex.core.network.StateNodes;
import org.mesoplex.detection.internal.infer.Cells;
import org.mesoplex.detection.internal.infer.Labelling;

/**
 * What one sweep saw, from which the prior is learned. A source that is passed over counts as tried
 * as often as its probability says, so that state nodes without an edge do not lower it. For one
 * thread.
 */
public final class CopyCounts {
  /** Gaps are told apart by the power of 2 of their length, and by whether the node was absent. */
  static final int KINDS_OF_GAP = 2 * Integer.SIZE;

  /** Per layer, how often a source or the null distribution was tried. */
  public final double[] tries;

  /** The same, for the state nodes whose copy in the layer before has an edge. */
  public final double[] triesOnPath;

  // Per layer, how many more copies came from each source than its probability leads one to expect.
  public final double[] fromPrevious;
  public final double[][] fromSource;
  public final double[] fromPool;

  // By kind of gap, the labels that were kept over one, and those that were kept or drawn anew.
  public final double[] bridged = new double[KINDS_OF_GAP];
  public final double[] gaps = new double[KINDS_OF_GAP];

  /** By layer and label, the draws from the null distribution whose labels survive. */
  public final Cells nullDraws;

  public CopyCounts(UpdateRules rules, Labelling labelling) {
    int layers = labelling.layers().count();
    tries = new double[layers];
    triesOnPath = new double[layers];
    fromPrevious = new double[layers];
    fromPool = new double[layers];
    fromSource = new double[layers][];
    Arrays.setAll(fromSource, layer -> new double[rules.of(layer).sources().length]);
    nullDraws = new Cells(layers, labelling.labelCount(), labelling.size());
  }

  /** Returns the kind of the gap between two layers of a node's path. */
  public static int kindOfGap(StateNodes present, int aspect, int node, int earlier, int layer) {
    int stride = present.layers().stride(aspect);
    int magnitude = Integer.SIZE - 1 - Integer.numberOfLeadingZeros((layer - earlier) / stride);
    return magnitude + (present.contains(node, layer - stride) ? 0 : Integer.SIZE);
  }
}
