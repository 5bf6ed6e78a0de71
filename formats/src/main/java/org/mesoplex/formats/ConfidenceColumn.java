package org.mesoplex.formats;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import org.mesoplex.core.detect.Confidence;
import org.mesoplex.core.internal.shared.Spelling;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Partition;

/** The column {@code confidence} of a table, which was read as if its values named communities. */
final class ConfidenceColumn {
  private ConfidenceColumn() {}

  static Confidence of(Source source, Partition cells) {
    Int2DoubleOpenHashMap values = new Int2DoubleOpenHashMap();
    values.defaultReturnValue(Double.NaN);
    for (Labels layer : cells.labels()) {
      for (int node = layer.nextPresent(0); node >= 0; node = layer.nextPresent(node + 1)) {
        values.computeIfAbsent(
            layer.get(node), label -> number(source, cells.communities().get(label)));
      }
    }
    return (node, layer) -> values.get(cells.label(node, layer));
  }

  private static double number(Source source, String cell) {
    // A spreadsheet may have saved it with a decimal comma.
    String text = cell.replace(',', '.');
    double value =
        text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,4})?")
            ? Double.parseDouble(text)
            : Double.NaN;
    if (!(value <= 1)) {
      throw source.error(
          "the confidence '"
              + Spelling.shortened(cell)
              + "' is no number from 0 to 1. Correct it, or remove that column.");
    }
    return value;
  }
}
