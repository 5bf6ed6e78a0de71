package org.mesoplex.formats.run;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.mesoplex.core.generate.GeneratedLayer;
import org.mesoplex.core.network.LayerPair;

/** Notes what the manifest says of the layers, which any threads bring in any order. */
final class Ledger {
  private final long[] checksums;
  private final SortedMap<Integer, List<LayerPair>> directed = new TreeMap<>();

  Ledger(int layers) {
    checksums = new long[layers];
  }

  void add(GeneratedLayer layer) {
    add(LayerReceipt.of(layer));
  }

  void add(LayerReceipt layer) {
    checksums[layer.layer()] = layer.checksum();
    List<LayerPair> pairs = layer.directed();
    if (!pairs.isEmpty()) {
      synchronized (this) {
        directed.put(layer.layer(), pairs);
      }
    }
  }

  synchronized List<LayerPair> directed() {
    return directed.values().stream().flatMap(List::stream).toList();
  }

  /** Returns the checksum of the first layers, which does not depend on how they are stored. */
  String checksum(int layers) {
    return HexFormat.of().toHexDigits(Arrays.stream(checksums, 0, layers).sum());
  }
}
