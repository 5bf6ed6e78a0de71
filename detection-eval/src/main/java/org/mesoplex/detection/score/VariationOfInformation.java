package org.mesoplex.detection.score;

import org.mesoplex.core.detect.Contingency;
import org.mesoplex.core.detect.Score;
import org.mesoplex.core.plugin.Plugin;

/** The variation of information (Meila 2007), a distance in bits. Takes O(cells). Immutable. */
@Plugin(
    name = "vi",
    description = "Variation of information, in bits: a distance, which is 0 for a match.")
public record VariationOfInformation() implements Score {
  @Override
  public double of(Contingency table) {
    if (table.isMatch()) {
      return 0;
    }
    Entropies entropy = Entropies.of(table);
    return entropy.joint() - entropy.mutualInformation();
  }

  @Override
  public boolean isDistance() {
    return true;
  }
}
