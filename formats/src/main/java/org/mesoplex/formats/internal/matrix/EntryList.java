package org.mesoplex.formats.internal.matrix;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.mesoplex.core.io.Source;

/** Entries in memory, as a text file lists them. */
final class EntryList implements Entries {
  private final Source source;
  private final IntArrayList places = new IntArrayList();
  private final DoubleArrayList values = new DoubleArrayList();

  EntryList(Source source) {
    this.source = source;
  }

  void add(int row, int column, double value) {
    if (value != 0) {
      if (values.size() % 4096 == 0) {
        source.requireHeap(48.0 * values.size(), "its entries");
      }
      places.add(row);
      places.add(column);
      values.add(value);
    }
  }

  @Override
  public void visit(Visitor visitor) {
    for (int i = 0; i < values.size(); i++) {
      visitor.accept(places.getInt(2 * i), places.getInt(2 * i + 1), values.getDouble(i));
    }
  }
}
