package org.mesoplex.edges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Codec;
import org.mesoplex.core.plugin.ReadBy;
import org.mesoplex.core.plugin.Setting;

/**
 * The pairs of layers that get edges: the union of some rules and some listed pairs. Users write a
 * rule, or a list like {@code [within, [0, 2]]}. Immutable.
 *
 * @param listed pairs of layer numbers, source first
 */
@ReadBy(LayerPairs.Syntax.class)
public record LayerPairs(Set<Rule> rules, List<List<Integer>> listed) {
  /** Each layer with itself. */
  public static final LayerPairs WITHIN = of(Rule.WITHIN);

  /** A family of pairs. */
  public enum Rule {
    /** Each layer with itself. */
    WITHIN,
    /** From each layer to the next along the first ordered aspect. */
    FORWARD,
    /** Both ways between layers that differ in one aspect, by one step if it is ordered. */
    NEIGHBOURS,
    /** Both ways between all different layers. */
    BETWEEN;

    private String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public LayerPairs {
    rules = Set.copyOf(rules);
    listed = listed.stream().map(List::copyOf).toList();
  }

  /** Returns the pairs that any of these rules gives. */
  public static LayerPairs of(Rule... rules) {
    return new LayerPairs(new HashSet<>(List.of(rules)), List.of());
  }

  void requireFit(Layers layers) {
    if (rules.isEmpty() && listed.isEmpty()) {
      throw new InputException("'pairs' is empty. List some, or use the edge model 'none'.");
    }
    if (rules.contains(Rule.FORWARD) && layers.firstOrdered() < 0) {
      throw new InputException(
          "'pairs: forward' needs an ordered aspect. Mark one with 'ordered: true', or use"
              + " 'neighbours'.");
    }
    for (List<Integer> pair : listed) {
      if (pair.size() != 2
          || pair.stream().anyMatch(layer -> layer < 0 || layer >= layers.count())) {
        throw new InputException(
            "pairs has "
                + pair
                + ". A pair is two layer numbers from 0 to "
                + (layers.count() - 1)
                + ".");
      }
    }
  }

  boolean joinsLayers() {
    return rules.stream().anyMatch(rule -> rule != Rule.WITHIN)
        || listed.stream().anyMatch(pair -> pair.stream().distinct().count() > 1);
  }

  /** Returns the pairs whose higher layer is this one. An undirected pair starts at its lower. */
  Set<LayerPair> endingAt(int layer, Layers layers, boolean directed) {
    Set<LayerPair> pairs = new LinkedHashSet<>();
    if (rules.contains(Rule.WITHIN)) {
      pairs.add(pair(layer, layer, directed));
    }
    int time = layers.firstOrdered();
    if (rules.contains(Rule.FORWARD) && layers.coordinate(layer, time) > 0) {
      pairs.add(pair(layer - layers.stride(time), layer, directed));
    }
    earlierPartners(layer, layers)
        .forEach(
            other -> {
              pairs.add(pair(other, layer, directed));
              pairs.add(pair(layer, other, directed));
            });
    listed.stream()
        .filter(pair -> Collections.max(pair) == layer)
        .forEach(pair -> pairs.add(pair(pair.get(0), pair.get(1), directed)));
    return pairs;
  }

  private IntStream earlierPartners(int layer, Layers layers) {
    if (rules.contains(Rule.BETWEEN)) {
      return IntStream.range(0, layer);
    }
    return IntStream.range(0, rules.contains(Rule.NEIGHBOURS) ? layers.aspects().size() : 0)
        .flatMap(
            aspect -> {
              int own = layers.coordinate(layer, aspect);
              return IntStream.range(
                      layers.aspect(aspect).ordered() ? Math.max(0, own - 1) : 0, own)
                  .map(element -> layers.moved(layer, aspect, element));
            });
  }

  static LayerPair pair(int source, int target, boolean directed) {
    return directed
        ? new LayerPair(source, target, true)
        : new LayerPair(Math.min(source, target), Math.max(source, target), false);
  }

  /** Returns how many steps of the first ordered aspect a pair can span. */
  int reach(Layers layers) {
    int time = layers.firstOrdered();
    if (time < 0 || rules.contains(Rule.BETWEEN)) {
      return Integer.MAX_VALUE;
    }
    return listed.stream()
        .mapToInt(
            pair ->
                Math.abs(
                    layers.coordinate(pair.get(0), time) - layers.coordinate(pair.get(1), time)))
        .reduce(1, Math::max);
  }

  static final class Syntax implements Codec<LayerPairs> {
    @Override
    public String syntax() {
      return "within, forward, neighbours, between, [layer, layer], or a list of these";
    }

    @Override
    public LayerPairs read(Setting setting, Catalog catalog) {
      boolean onePair =
          setting.items().size() == 2 && setting.items().stream().allMatch(Setting::isNumber);
      Set<Rule> rules = EnumSet.noneOf(Rule.class);
      List<List<Integer>> listed = new ArrayList<>();
      for (Setting item : onePair ? List.of(setting) : setting.items()) {
        if (item.isList()) {
          listed.add(item.items().stream().map(Setting::integer).toList());
        } else {
          rules.add(
              Arrays.stream(Rule.values())
                  .filter(rule -> rule.key().equalsIgnoreCase(item.text()))
                  .findFirst()
                  .orElseThrow(() -> item.expected(syntax())));
        }
      }
      return new LayerPairs(rules, listed);
    }

    @Override
    public Object write(LayerPairs value) {
      return Stream.<Object>concat(
              value.rules.stream().sorted().map(Rule::key), value.listed.stream())
          .toList();
    }
  }
}
