package org.mesoplex.edges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Codec;
import org.mesoplex.core.plugin.ReadBy;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.edges.internal.block.LayerPairing;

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

  LayerPairing pairing() {
    return new LayerPairing(
        rules.contains(Rule.WITHIN),
        rules.contains(Rule.FORWARD),
        rules.contains(Rule.NEIGHBOURS),
        rules.contains(Rule.BETWEEN),
        listed);
  }

  boolean joinsLayers() {
    return rules.stream().anyMatch(rule -> rule != Rule.WITHIN)
        || listed.stream().anyMatch(pair -> pair.stream().distinct().count() > 1);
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
