package org.mesoplex.formats.internal.infomap;

import com.fasterxml.jackson.core.JsonToken;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.io.StoredPartition;
import org.mesoplex.formats.internal.text.Dialect;
import org.mesoplex.formats.internal.text.JsonInput;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.TextInput;

/**
 * Reads the top-level modules of Infomap's results in every form, old and new, and Pajek's .clu.
 */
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
    Modules modules = new Modules(source);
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
        String module =
            cells.get(Math.max(columns.indexOf("path"), columns.indexOf("module")))
                .split(":", 2)[0];
        modules.add(
            cells.get(columns.indexOf("node")),
            columns.contains("layer") ? cells.get(columns.indexOf("layer")) : null,
            module,
            rows.line());
      }
    }
    return modules.partition();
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

  static boolean isJson(List<String> head) {
    return JsonInput.hasKey(head, "codelength", "startedAt");
  }

  static boolean isCsv(List<String> head) {
    return head.stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .limit(1)
        .anyMatch(line -> line.matches("\"?path\"?[,;\t]\"?flow\"?[,;\t].*node_id.*"));
  }

  /** Reads Pajek's .clu, whose lines are the vertices from 1. */
  static StoredPartition readList(Source source) {
    Modules modules = new Modules(source);
    try (Rows rows = new Rows(source, Dialect.WORDS).marks("%*", "")) {
      for (int node = 1; rows.next(); node++) {
        rows.requireSize(1, 1, "community");
        modules.add(Integer.toString(node), null, rows.text(0), rows.line());
      }
    }
    return modules.partition();
  }

  static StoredPartition readCsv(Source source) {
    Modules modules = new Modules(source);
    try (Rows rows = new Rows(source, Dialect.sniff(TextInput.head(source)))) {
      List<String> header = rows.next() ? rows.cells() : List.of();
      int layer = header.indexOf("layer_id");
      if (!header.contains("node_id")) {
        throw rows.error("its header has no column node_id.");
      }
      while (rows.next()) {
        rows.requireSize(header.size(), header.size(), String.join(" ", header));
        modules.add(
            rows.text(header.indexOf("node_id")),
            layer < 0 ? null : rows.text(layer),
            rows.text(0).split(":", 2)[0],
            rows.line());
      }
    }
    return modules.partition();
  }

  static StoredPartition readJson(Source source) {
    Modules modules = new Modules(source);
    return JsonInput.read(
        source,
        json -> {
          json.nextToken();
          for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            if (json.nextToken() == JsonToken.START_ARRAY && key.equals("nodes")) {
              while (json.nextToken() != JsonToken.END_ARRAY) {
                Map<String, String> node = JsonInput.values(source, json);
                modules.add(
                    node.getOrDefault("id", ""),
                    node.get("layerId"),
                    node.getOrDefault("path", "").replace("(", "").split("[,:)]", 2)[0],
                    JsonInput.line(json));
              }
            }
            json.skipChildren();
          }
          return modules.partition();
        });
  }
}
