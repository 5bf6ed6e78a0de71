package org.mesoplex.formats.internal.multinet;

import static org.mesoplex.core.Mention.setting;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mesoplex.core.Message;
import org.mesoplex.core.internal.shared.Spelling;
import org.mesoplex.core.io.ReadOptions;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.internal.table.Headings;

/** The edge attributes that an .mpx file declares, and which of them holds a layer's weights. */
final class EdgeAttributes {
  private static final Set<String> NUMERIC = Set.of("numeric", "double", "integer");

  private record Attribute(String name, boolean numeric) {}

  /** How many values follow an edge, and the place of its weight among them, or -1. */
  record Values(int count, int weight) {}

  private final Source source;
  private final List<Attribute> global = new ArrayList<>();
  private final Map<Long, List<Attribute>> own = new HashMap<>();
  private final Long2ObjectOpenHashMap<Values> resolved = new Long2ObjectOpenHashMap<>();
  private final Set<String> used = new TreeSet<>();
  private final Set<String> leftOut = new TreeSet<>();

  EdgeAttributes(Source source) {
    this.source = source;
  }

  void declare(String name, String type) {
    global.add(attribute(name, type));
  }

  void declare(int from, int to, String name, String type) {
    own.computeIfAbsent(key(from, to), key -> new ArrayList<>()).add(attribute(name, type));
  }

  private Attribute attribute(String name, String type) {
    resolved.clear();
    return new Attribute(name, NUMERIC.contains(type.toLowerCase(Locale.ROOT)));
  }

  private static long key(int from, int to) {
    return (long) Math.min(from, to) << 32 | Math.max(from, to);
  }

  Values of(int from, int to) {
    return resolved.computeIfAbsent(
        key(from, to), (long key) -> resolve(own.getOrDefault(key, List.of())));
  }

  private Values resolve(List<Attribute> first) {
    List<Attribute> all = Stream.concat(first.stream(), global.stream()).toList();
    int weight = weightAmong(all);
    for (int i = 0; i < all.size(); i++) {
      (i == weight ? used : leftOut).add(all.get(i).name());
    }
    return new Values(all.size(), weight);
  }

  private int weightAmong(List<Attribute> all) {
    String chosen = source.options().weight();
    int[] found =
        where(
            all,
            each ->
                chosen == null
                    ? Headings.isWeight(each.name())
                    : each.name().equalsIgnoreCase(chosen));
    if (found.length == 0 && chosen == null) {
      found = where(all, each -> each.numeric() && !Headings.isTime(each.name()));
    }
    if (found.length > 1) {
      throw source.error(
          Message.of(
              "both '"
                  + all.get(found[0]).name()
                  + "' and '"
                  + all.get(found[1]).name()
                  + "' may hold weights. Choose one with ",
              setting("weight", "NAME"),
              ", or give ",
              setting("weight", "none"),
              "."));
    }
    return found.length == 0 ? -1 : found[0];
  }

  private static int[] where(List<Attribute> all, Predicate<Attribute> test) {
    return IntStream.range(0, all.size()).filter(i -> test.test(all.get(i))).toArray();
  }

  /** Says which attributes gave weights and which were left out. */
  void report() {
    String chosen = source.options().weight();
    if (chosen != null && !chosen.equals(ReadOptions.NO_WEIGHT) && used.isEmpty()) {
      throw source.error(
          Message.of(
              setting("weight"),
              " names '"
                  + chosen
                  + "', which is no edge attribute."
                  + Spelling.suggest(chosen, leftOut)));
    }
    if (chosen == null && !used.stream().allMatch(Headings::isWeight)) {
      source.note(
          Message.of(
              "took the edge attribute " + String.join(", ", used) + " for weights (",
              setting("weight", "none").instead(),
              ")."));
    }
    if (!leftOut.isEmpty()) {
      source.warn("left out the edge attributes " + String.join(", ", leftOut) + ".");
    }
  }
}
