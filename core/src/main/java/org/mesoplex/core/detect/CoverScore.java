package org.mesoplex.core.detect;

import java.util.List;
import org.mesoplex.core.network.Labels;

/** A score that also compares covers, in which a state node may be in several communities. */
public interface CoverScore extends Score {
  /**
   * Compares two covers of the same layers, over the state nodes that both have.
   *
   * @param planted one layer's labels, or those of all layers, where a label is one community
   */
  double of(List<Labels> planted, List<Labels> found);
}
