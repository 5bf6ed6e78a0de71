package org.mesoplex.core.generate;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.Presence;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.random.Seed;

/** Makes the arrays into which labels are sampled: 0 for a state node, and ABSENT elsewhere. */
final class BlankLayers {
  private BlankLayers() {}

  static IntFunction<int[]> of(Model model, NodeRange range, Seed seed) {
    if (model.presence().model() != null) {
      return layer -> new int[range.size()];
    }
    Table listed = model.presence().listed();
    return listed == null ? random(model, range, seed) : listed(model, range, listed);
  }

  private static IntFunction<int[]> random(Model model, NodeRange range, Seed seed) {
    Layers layers = model.layers();
    IntToDoubleFunction shares =
        requireNonNull(model.presence().probability()).over(layers, "presence");
    return layer -> {
      int[] blank = new int[range.size()];
      double share = shares.applyAsDouble(layer);
      if (share < 1) {
        Seed ofLayer = layers.derive(seed, layer);
        Arrays.setAll(blank, i -> ofLayer.uniform(range.from() + i) < share ? 0 : Labels.ABSENT);
      }
      return blank;
    };
  }

  private static IntFunction<int[]> listed(Model model, NodeRange range, Table table) {
    IntFunction<BitSet> present = Presence.nodesByLayer(table, model.nodes(), model.layers());
    return layer -> {
      BitSet nodes = present.apply(layer);
      int[] blank = new int[range.size()];
      Arrays.setAll(blank, i -> nodes.get(range.from() + i) ? 0 : Labels.ABSENT);
      return blank;
    };
  }
}
