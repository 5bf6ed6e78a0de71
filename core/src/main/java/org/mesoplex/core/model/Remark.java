package org.mesoplex.core.model;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Something that an edge model could not do as asked, which the user is told. Remarks with the same
 * wording add up over the layers. Immutable.
 *
 * @param wording a sentence, in which <code>{count}</code> stands for the count, and <code>{mean}
 *     </code> for the total divided by it
 */
public record Remark(String wording, long count, double total) implements Serializable {
  /** Returns the sentence with its numbers. */
  public String text() {
    return wording
        .replace("{count}", String.format(Locale.ROOT, "%,d", count))
        .replace("{mean}", String.format(Locale.ROOT, "%.3f", total / (double) count));
  }

  /** Adds up those with the same wording, and sorts them by it. */
  static List<Remark> sum(List<Remark> some, List<Remark> more) {
    if (more.isEmpty()) {
      return some;
    }
    Map<String, Remark> byWording = new TreeMap<>();
    Stream.concat(some.stream(), more.stream())
        .forEach(
            remark ->
                byWording.merge(
                    remark.wording,
                    remark,
                    (a, b) -> new Remark(a.wording, a.count + b.count, a.total + b.total)));
    return List.copyOf(byWording.values());
  }
}
