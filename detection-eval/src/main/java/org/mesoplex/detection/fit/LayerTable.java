package org.mesoplex.detection.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.formats.internal.shared.CsvText;

/** The text of a table that a fitted model reads: each row is of one layer. */
final class LayerTable {
  private final Layers layers;
  private final StringBuilder text = new StringBuilder();

  /** The columns of the aspects stand after the first. */
  LayerTable(Layers layers, String first, List<String> further) {
    this.layers = layers;
    text.append(
        CsvText.row(
            Stream.of(
                    Stream.of(first), layers.aspects().stream().map(Aspect::name), further.stream())
                .flatMap(Function.identity())
                .toList()));
  }

  void add(Number first, int layer, int... further) {
    text.append(first);
    for (int aspect = 0; aspect < layers.aspects().size(); aspect++) {
      text.append(',').append(layers.coordinate(layer, aspect));
    }
    Arrays.stream(further).forEach(value -> text.append(',').append(value));
    text.append('\n');
  }

  String text() {
    return text.toString();
  }
}
