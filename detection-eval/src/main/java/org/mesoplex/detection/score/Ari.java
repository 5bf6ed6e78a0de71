package org.mesoplex.detection.score;

import java.util.function.IntToLongFunction;
import org.mesoplex.core.detect.Contingency;
import org.mesoplex.core.detect.Score;
import org.mesoplex.core.plugin.Plugin;

/** The adjusted Rand index (Hubert and Arabie 1985), from -0.5 to 1. Takes O(cells). Immutable. */
@Plugin(
    name = "ari",
    description = "Adjusted Rand index: agreement on pairs of state nodes, adjusted for chance.")
public record Ari() implements Score {
  @Override
  public double of(Contingency table) {
    if (table.isMatch()) {
      return 1;
    }
    double both = pairs(table.cells(), table::count);
    double rows = pairs(table.rows(), table::rowSize);
    double columns = pairs(table.columns(), table::columnSize);
    double all = pairs(1, part -> table.total());
    double neither = all - rows - columns + both;
    return 2
        * (both * neither - (rows - both) * (columns - both))
        / (rows * (all - columns) + columns * (all - rows));
  }

  private static double pairs(int parts, IntToLongFunction size) {
    double sum = 0;
    for (int part = 0; part < parts; part++) {
      double members = (double) size.applyAsLong(part);
      sum += members * (members - 1) / 2;
    }
    return sum;
  }
}
