package org.mesoplex.cli.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mesoplex.core.generate.Generation;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.core.plugin.Setting;

/** Tells the user how a valid model is understood, where they may have meant something else. */
public final class ModelAdvice {
  private static final int SHOWN_NAMES = 10;

  private ModelAdvice() {}

  public static void print(Audience audience, Generation generation) {
    Model model = generation.model();
    if (model.initialPartition() != null
        && model.layers().classSize() == 1
        && model.updates().perStateNode() > 0) {
      audience.warn(
          "initial-partition changes no label: without an unordered aspect, each state node is"
              + " drawn anew from the layers before it.");
    }
    if (model.partition() != null) {
      Partition planted = generation.partition();
      printNumbering(audience, planted);
      if (pairsLabels(Declarations.settingsOf(model.edges()))
          && !(planted.communities().isNumbered() && hasLabelZero(planted))) {
        audience.warn(
            "the pattern pairs the labels 0 and 1, 2 and 3 and so on, and the planted partition"
                + " does not count from 0. Check that it pairs those you mean.");
      }
    }
  }

  private static void printNumbering(Audience audience, Partition planted) {
    List<String> orders = new ArrayList<>();
    Layers layers = planted.layers();
    for (int a = 0; a < layers.aspects().size(); a++) {
      addOrder(layers.aspect(a).name(), layers.elements(a), orders);
    }
    addOrder("community", planted.communities(), orders);
    if (!orders.isEmpty()) {
      audience.note(
          "Lists and matrices without names go in this order. " + String.join("; ", orders) + ".");
    }
  }

  private static void addOrder(String what, Names names, List<String> orders) {
    if (!names.isNumbered()) {
      orders.add(
          what
              + ": "
              + IntStream.range(0, Math.min(SHOWN_NAMES, names.size()))
                  .mapToObj(names::get)
                  .collect(Collectors.joining(", "))
              + (names.size() > SHOWN_NAMES ? " and so on" : ""));
    }
  }

  /** Looks through wrappers for a pattern of {@code sbm} other than plain communities. */
  private static boolean pairsLabels(Map<?, ?> settings) {
    return ("sbm".equals(settings.get(Setting.TYPE))
            && !"communities".equals(settings.get("pattern")))
        || (settings.get("base") instanceof Map<?, ?> base && pairsLabels(base));
  }

  private static boolean hasLabelZero(Partition partition) {
    return partition.labels().stream()
        .anyMatch(layer -> Arrays.stream(layer.toArray()).anyMatch(label -> label == 0));
  }
}
