package org.mesoplex.formats.internal.graph;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** How multinet's export spells layers, the nodes in each, and the attributes of their edges. */
final class MultinetExport {
  static final String LAYER = "e_type";
  private static final String PRESENT = "T";

  private final Set<String> types = new HashSet<>();
  private Set<String> marked = Set.of();

  /** Returns an edge with the attribute "work-work: weight" as "weight", and without unset ones. */
  static Item withPlainKeys(Item item) {
    String type = item.data().get(LAYER);
    if (type == null) {
      return item;
    }
    List<String> prefixes = List.of(type + "-" + type + ": ", type + ": ");
    Map<String, String> data = new LinkedHashMap<>();
    item.data()
        .forEach(
            (key, value) -> {
              String prefix = prefixes.stream().filter(key::startsWith).findFirst().orElse("");
              if (prefix.isEmpty() || !value.equals("NA")) {
                data.put(key.substring(prefix.length()), value);
              }
            });
    return new Item(
        item.kind(), item.attributes(), data, item.graph(), item.directed(), item.line());
  }

  void survey(Item edge) {
    Optional.ofNullable(edge.data().get(LAYER)).ifPresent(types::add);
  }

  /** Tells whether any edge has multinet's attribute of layers. */
  boolean isSeen() {
    return !types.isEmpty();
  }

  /** Finds the attributes, named after layers, that mark an actor as present. */
  void findMarks(Collection<Item> nodes, Set<String> keys) {
    marked =
        keys.stream()
            .filter(
                key ->
                    isSeen()
                        && nodes.stream()
                            .allMatch(
                                node -> node.data().getOrDefault(key, PRESENT).equals(PRESENT)))
            .collect(Collectors.toSet());
    if (!types.stream().allMatch(type -> marked.contains(type) || pair(type, marked).isPresent())) {
      marked = Set.of();
    }
  }

  boolean isMark(String key) {
    return marked.contains(key);
  }

  /** Returns the two layers of an interlayer edge, which multinet joins by a hyphen. */
  Optional<List<String>> layersOf(Item edge) {
    String type = edge.data().getOrDefault(LAYER, "");
    return isMark(type) ? Optional.empty() : pair(type, marked.isEmpty() ? types : marked);
  }

  private static Optional<List<String>> pair(String type, Set<String> layers) {
    for (int at = type.indexOf('-'); at >= 0; at = type.indexOf('-', at + 1)) {
      List<String> halves = List.of(type.substring(0, at), type.substring(at + 1));
      if (layers.containsAll(halves)) {
        return Optional.of(halves);
      }
    }
    return Optional.empty();
  }
}
