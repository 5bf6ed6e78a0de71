package org.mesoplex.detection.score;

import java.util.Locale;
import org.mesoplex.core.detect.Contingency;
import org.mesoplex.core.detect.Score;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/** Normalised mutual information, from 0 to 1. Takes O(cells). Immutable. */
@Plugin(
    name = "nmi",
    description =
        "Normalised mutual information. By default it divides by the joint entropy, as Bazzi et"
            + " al. do, which gives less than scikit-learn's arithmetic mean.")
public record Nmi(
    @Param(description = "The entropy to divide by.", defaultValue = "joint")
        Normalization normalization)
    implements Score {

  /** The joint entropy, or a mean or the larger of the two labellings' entropies. */
  public enum Normalization {
    JOINT,
    ARITHMETIC,
    GEOMETRIC,
    MAX
  }

  /** Makes the score that divides by the joint entropy. */
  public Nmi() {
    this(Normalization.JOINT);
  }

  @Override
  public String key() {
    return normalization == Normalization.JOINT
        ? "nmi"
        : "nmi_" + normalization.name().toLowerCase(Locale.ROOT);
  }

  @Override
  public double of(Contingency table) {
    if (table.isMatch()) {
      return 1;
    }
    if (table.rows() == 1 || table.columns() == 1) {
      return 0;
    }
    Entropies entropy = Entropies.of(table);
    double scale =
        switch (normalization) {
          case JOINT -> entropy.joint();
          case ARITHMETIC -> (entropy.rows() + entropy.columns()) / 2;
          case GEOMETRIC -> Math.sqrt(entropy.rows() * entropy.columns());
          case MAX -> Math.max(entropy.rows(), entropy.columns());
        };
    return Math.min(1, entropy.mutualInformation() / scale);
  }
}
