package org.mesoplex.formats.internal.convert;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.formats.internal.rows.Cells;
import org.mesoplex.formats.internal.text.Rows;

/** What is done to any network once it is read. */
public final class Tidying {
  private Tidying() {}

  /** Drops the edges that weigh less than the user allows. Their nodes stay. */
  public static Network withoutWeakEdges(Source source, Network network) {
    Double least = source.options().minWeight();
    if (least == null) {
      return network;
    }
    List<EdgeList> lists =
        network.edgeLists().stream()
            .map(
                list -> {
                  EdgeList.Builder kept = EdgeList.builder(list.pair());
                  IntStream.range(0, list.size())
                      .filter(e -> list.weight(e) >= least)
                      .forEach(e -> kept.addFrom(list, e));
                  return kept.build();
                })
            .toList();
    Network strong =
        new Network(
            network.stateNodes(),
            lists,
            network.nodeAttributes(),
            network.switching(),
            network.features());
    source.note(
        "dropped the "
            + (network.edgeCount() - strong.edgeCount())
            + " of "
            + network.edgeCount()
            + " edges that weigh less than "
            + Cells.number(least)
            + ".");
    return strong;
  }

  /**
   * In typed data, 'Work' or 'work.' beside 'work' is mostly a slip, as is another kind of blank.
   */
  public static void tellLookalikes(Source source, Network network) {
    lookalikes(network.nodes()).ifPresent(pair -> source.warn(pair + "nodes."));
    for (int a = 0; a < network.layers().aspects().size(); a++) {
      lookalikes(network.layers().elements(a)).ifPresent(pair -> source.note(pair + "layers."));
    }
  }

  /** Warns of names of communities that look alike. */
  public static void tellLookalikes(Source source, Partition partition) {
    lookalikes(partition.communities()).ifPresent(pair -> source.warn(pair + "communities."));
  }

  private static Optional<String> lookalikes(Names names) {
    Map<String, String> changed = new HashMap<>();
    for (int i = 0; i < names.size() && !names.isNumbered(); i++) {
      String name = names.get(i);
      String folded = folded(name);
      String twin =
          folded.equals(name)
              ? null
              : names.indexOf(folded) >= 0 ? folded : changed.put(folded, name);
      if (twin != null) {
        boolean first = names.indexOf(twin) < i;
        return Optional.of(
            shown(first ? twin : name)
                + " and "
                + shown(first ? name : twin)
                + " look alike, and are taken for different ");
      }
    }
    return Optional.empty();
  }

  private static String folded(String name) {
    boolean plain =
        !name.contains("  ") && !name.endsWith(".") && name.chars().allMatch(c -> c < 0x80);
    String even =
        plain
            ? name
            : Normalizer.normalize(name, Normalizer.Form.NFKC)
                .replaceAll("\\p{Cf}|\\.$", "")
                .replaceAll("\\s+", " ");
    return even.strip().toLowerCase(Locale.ROOT);
  }

  /** Spells out what cannot be seen. */
  private static String shown(String name) {
    return Rows.quote(
        Pattern.compile("[\\p{Z}\\p{Cf}&&[^ ]]")
            .matcher(name)
            .replaceAll(
                found -> String.format(Locale.ROOT, "<U+%04X>", found.group().codePointAt(0))));
  }
}
