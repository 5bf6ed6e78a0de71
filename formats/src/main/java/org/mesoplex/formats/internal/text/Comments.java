package org.mesoplex.formats.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mesoplex.core.io.Source;

/** What the comments on top of a list say about it. */
public final class Comments {
  private static final Pattern DIRECTION =
      Pattern.compile(
          "(?i)[#%]+\\s*(?:(?<un>un)?directed(?:\\s+(?:\\w+\\s+)?(?:graph|network)\\b.*)?|directed\\s*[:=]\\s*(?:true|yes|1|(?<no>false|no|0)))\\s*");
  private static final Pattern EDGES =
      Pattern.compile("#\\s*Nodes:\\s*\\d+\\s+Edges:\\s*(\\d{1,18})\\s*");

  private Comments() {}

  /** Returns whether edges are directed, if a comment like SNAP's says so. */
  public static Optional<Boolean> directed(List<String> head) {
    return find(head, DIRECTION).map(line -> line.group("un") == null && line.group("no") == null);
  }

  /** Warns of a list that has fewer rows than SNAP's comment counts edges. */
  public static void checkRows(Source source, List<String> head, long rows) {
    find(head, EDGES)
        .map(line -> Long.parseLong(line.group(1)))
        .ifPresent(stated -> checkRows(source, stated, rows));
  }

  /** Warns of a list that has fewer rows than it states. */
  public static void checkRows(Source source, long stated, long rows) {
    if (rows < stated) {
      source.warn("it states " + stated + " edges, but lists " + rows + ". It may be cut short.");
    }
  }

  private static Optional<Matcher> find(List<String> head, Pattern pattern) {
    return head.stream()
        .map(Rows::trimmed)
        .takeWhile(line -> line.isEmpty() || line.startsWith("#") || line.startsWith("%"))
        .map(pattern::matcher)
        .filter(Matcher::matches)
        .findFirst();
  }
}
