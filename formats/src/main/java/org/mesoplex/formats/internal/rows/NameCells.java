package org.mesoplex.formats.internal.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;

/** The cells of some names, encoded once. Immutable. */
final class NameCells {
  private final byte[][] cells;

  NameCells(Names names) {
    cells = new byte[names.isNumbered() ? 0 : names.size()][];
    Arrays.setAll(cells, i -> Cells.text(names.get(i)).getBytes(UTF_8));
  }

  boolean isNumbered() {
    return cells.length == 0;
  }

  void write(int index, RowBuffer row) throws IOException {
    if (isNumbered()) {
      row.number(index);
    } else {
      row.bytes(cells[index]);
    }
  }

  /** Returns a comma and a heading for each aspect. */
  static String headings(Layers layers, String prefix) {
    return layers.aspects().stream()
        .map(aspect -> "," + Cells.text(prefix + aspect.name()))
        .collect(Collectors.joining());
  }

  /** Returns a comma and a layer's element for one aspect. */
  static String element(Layers layers, int layer, int aspect) {
    return "," + Cells.text(layers.elements(aspect).get(layers.coordinate(layer, aspect)));
  }

  /** Returns the cells that name a layer, each after a comma. */
  static String elements(Layers layers, int layer) {
    return IntStream.range(0, layers.aspects().size())
        .mapToObj(aspect -> element(layers, layer, aspect))
        .collect(Collectors.joining());
  }
}
