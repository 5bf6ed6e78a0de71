package org.mesoplex.formats.internal.infomap;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.PartitionBuilder;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.io.StoredPartition;
import org.mesoplex.formats.internal.text.Dialect;
import org.mesoplex.formats.internal.text.Numbers;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.TextInput;

/** Reads the top-level modules of Infomap's .clu and .tree files, in old and new column orders. */
final class ModuleReader {
  private static final Set<String> HEADINGS =
      Set.of("path", "flow", "name", "state", "node", "layer", "module");

  private ModuleReader() {}

  /** Returns the columns that the last leading comment names, or none. */
  static List<String> columns(List<String> head) {
    return head.stream()
        .map(Rows::trimmed)
        .filter(line -> !line.isEmpty())
        .takeWhile(line -> line.startsWith("#"))
        .map(
            line ->
                List.of(
                    line.toLowerCase(Locale.ROOT)
                        .replaceAll("_?id\\b|[#:]", "")
                        .replace("cluster", "module")
                        .replace("physical", "node")
                        .strip()
                        .split("\\s+", -1)))
        .filter(
            words ->
                HEADINGS.containsAll(words)
                    && words.contains("flow")
                    && words.contains("node")
                    && (words.contains("path") || words.contains("module")))
        .reduce((first, second) -> second)
        .orElse(List.of());
  }

  static StoredPartition read(Source source) {
    List<String> columns = columns(TextInput.head(source));
    Axes axes = new Axes(source);
    PartitionBuilder builder = new PartitionBuilder(axes);
    IntOpenHashSet seen = new IntOpenHashSet();
    try (Rows rows = new Rows(source, Dialect.WORDS)) {
      // Names hold quotes without escapes, so rows are split here.
      rows.wholeLines(true);
      while (rows.next() && !rows.raw().startsWith("*")) {
        List<String> cells = cells(rows.raw());
        columns = columns.isEmpty() ? byCount(rows, cells) : columns;
        if (cells.size() != columns.size()) {
          throw rows.error(
              "expected the columns '"
                  + String.join(" ", columns)
                  + "', but found "
                  + Rows.quote(rows.raw())
                  + ".");
        }
        int node = axes.nodes().code(whole(rows, cells.get(columns.indexOf("node")), "node"));
        boolean layered = columns.contains("layer");
        if (!layered && !seen.add(node)) {
          throw rows.error(
              "a node stands twice, and no column gives its layer. Use Infomap's _states.clu or"
                  + " _states.tree file.");
        }
        int layer =
            axes.elements(0)
                .code(layered ? whole(rows, cells.get(columns.indexOf("layer")), "layer") : "0");
        String module =
            cells.get(Math.max(columns.indexOf("path"), columns.indexOf("module")))
                .split(":", 2)[0];
        builder.add(
            node,
            axes.layer(layer),
            builder.communities().code(whole(rows, module, "module")),
            rows.line());
      }
    }
    return new StoredPartition(
        builder.build(),
        StoredPartition.Key.NUMBER,
        columns.contains("layer") ? StoredPartition.Key.NUMBER : StoredPartition.Key.EVERY);
  }

  private static List<String> cells(String line) {
    int open = line.indexOf('"');
    String plain =
        open < 0
            ? line
            : line.substring(0, open) + " name " + line.substring(line.lastIndexOf('"') + 1);
    return List.of(plain.strip().split("\\s+", -1));
  }

  /** Without the comment that names them, the number of columns tells every layout but one. */
  private static List<String> byCount(Rows rows, List<String> cells) {
    boolean tree = cells.get(0).contains(":");
    String layout =
        switch (cells.size()) {
          case 2 -> tree ? "" : "node module";
          case 3 -> tree ? "" : "node module flow";
          case 4 -> tree ? "path flow name node" : "layer node module flow";
          case 5 -> tree ? "" : "state module flow node layer";
          case 6 -> tree ? "path flow name state node layer" : "";
          default -> "";
        };
    if (layout.isEmpty()) {
      throw rows.error(
          "its columns are not clear. Add a first line that names them, such as '# path flow name"
              + " layer node' or '# path flow name state_id node_id'.");
    }
    return List.of(layout.split(" ", -1));
  }

  private static String whole(Rows rows, String cell, String what) {
    if (!Numbers.isWhole(cell)) {
      throw rows.error(
          "the " + what + " must be a whole number from 0, but is " + Rows.quote(cell) + ".");
    }
    return cell;
  }
}
