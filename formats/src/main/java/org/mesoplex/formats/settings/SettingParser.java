package org.mesoplex.formats.settings;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.formats.internal.text.Limits;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.reader.ReaderException;

/** Parses YAML or JSON into settings that know their lines. */
final class SettingParser {
  private static final Pattern INDENT = Pattern.compile("^[ \\t]+", Pattern.MULTILINE);
  private static final Pattern JSON_START = Pattern.compile("\\s*\\{\\s*\"");

  private static final Pattern QUOTED_OR_BLANK =
      Pattern.compile(
          "(?<![^\\h\\n"
              + ":,\\[{])(?:\"(?:[^\"\\\\\\n"
              + "]++|\\\\.)*+\"|'(?:[^'\\n"
              + "]++|'')*+')|[\\t\\u00a0]");

  /** Aliases may repeat values, up to so many more than the text has characters. */
  private static final int MOST_REPEATED = 100_000;

  /** A value with an anchor, and how many values it holds. */
  private record Anchored(Setting setting, long size) {}

  private final JsonParser parser;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long valuesLeft;
  private final boolean hasLines;

  private SettingParser(JsonParser parser, boolean hasLines, int length) {
    valuesLeft = (long) length + MOST_REPEATED;
    this.parser = parser;
    this.hasLines = hasLines;
  }

  static Setting parse(String text, Origin top, boolean hasLines) {
    // Text copied from a web page or a word processor has non-breaking spaces.
    String clean = outsideQuotes(text, '\u00a0');
    if (JSON_START.matcher(clean).lookingAt()) {
      try {
        return parse(new JsonFactory(), clean, top, hasLines);
      } catch (InputException notJson) {
        // YAML also allows comments and trailing commas, and reports the fault if there is one.
        clean = outsideQuotes(clean, '\t');
      }
    }
    return parse(new AnchoredYaml(), withoutTabs(clean, top), top, hasLines);
  }

  private static Setting parse(JsonFactory factory, String text, Origin top, boolean hasLines) {
    try (JsonParser parser = factory.createParser(text)) {
      return new SettingParser(parser, hasLines, text.length()).document(top);
    } catch (IOException e) {
      throw malformed(e, text, top, hasLines);
    }
  }

  /** YAML forbids tabs, which many editors insert. They are clear unless spaces indent too. */
  private static String withoutTabs(String text, Origin top) {
    if (text.indexOf('\t') < 0) {
      return text;
    }
    List<String> lines = text.lines().toList();
    int tabbed = firstIndentedBy('\t', lines);
    int spaced = firstIndentedBy(' ', lines);
    if (tabbed > 0 && spaced > 0) {
      throw error(
          atLine(top, tabbed),
          "this line is indented with a tab, and line "
              + spaced
              + " with spaces, so their depths are unclear. Use spaces in both.");
    }
    return outsideQuotes(
        INDENT.matcher(text).replaceAll(indent -> indent.group().replace("\t", "  ")), '\t');
  }

  /** Turns a kind of blank into spaces, but for those in quoted text. */
  private static String outsideQuotes(String text, char blank) {
    return text.indexOf(blank) < 0
        ? text
        : QUOTED_OR_BLANK
            .matcher(text)
            .replaceAll(found -> found.group().equals(String.valueOf(blank)) ? " " : "$0");
  }

  private static int firstIndentedBy(char blank, List<String> lines) {
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (!line.isBlank() && line.charAt(0) == blank && !line.strip().startsWith("#")) {
        return i + 1;
      }
    }
    return 0;
  }

  private static InputException malformed(
      IOException fault, String text, Origin top, boolean hasLines) {
    int line = 0;
    String problem = String.valueOf(fault.getMessage());
    if (fault.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
      line = yaml.getProblemMark().getLine() + 1;
      problem = yaml.getProblem();
      if (yaml.getContextMark() != null && yaml.getContextMark().getLine() + 1 < line) {
        problem += ", " + yaml.getContext() + " from line " + (yaml.getContextMark().getLine() + 1);
      }
    } else if (fault.getCause() instanceof ReaderException unprintable) {
      // SnakeYAML checks characters ahead of the parser, so the parser's place is too early.
      int at = text.indexOf(unprintable.getCodePoint());
      line = (int) text.substring(0, at + 1).lines().count();
      problem =
          String.format(
              Locale.ROOT, "it holds the invisible character U+%04X", unprintable.getCodePoint());
    } else if (fault instanceof JsonProcessingException json && json.getLocation() != null) {
      line = json.getLocation().getLineNr();
      problem = json.getOriginalMessage();
    }
    return new InputException(
        atLine(top, hasLines ? line : 0)
            .says(
                Message.of(
                    "this is not valid YAML or JSON ("
                        + problem.lines().findFirst().orElse("")
                        + "). Check the indentation, brackets and quotes.")),
        fault);
  }

  private Setting document(Origin top) throws IOException {
    if (parser.nextToken() == null) {
      return Setting.ofText("", top);
    }
    Setting setting = value(top, 0);
    if (parser.nextToken() != null && !(parser.getText().isEmpty() && parser.nextToken() == null)) {
      throw error(here(top), "a second document starts here. Keep one in a file.");
    }
    return setting;
  }

  private Setting value(Origin origin, int depth) throws IOException {
    String anchor = AnchoredYaml.anchorAt(parser);
    if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
      Anchored known = anchors.get(parser.getText());
      if (known == null) {
        throw error(
            origin,
            "the alias *" + parser.getText() + " has no anchor above it. Write the value out.");
      }
      valuesLeft -= known.size();
      if (valuesLeft < 0) {
        throw error(
            origin, "its aliases repeat more than the limit of " + MOST_REPEATED + " values.");
      }
      return copy(known.setting(), origin, depth);
    }
    long before = valuesLeft--;
    Setting setting = written(origin, depth);
    if (anchor != null) {
      anchors.put(anchor, new Anchored(setting, before - valuesLeft));
    }
    return setting;
  }

  /** A copy has its own key, by which messages name it. */
  private static Setting copy(Setting setting, Origin origin, int depth) {
    requireDepth(origin, depth);
    if (setting.isList()) {
      return Setting.ofList(
          setting.items().stream().map(item -> copy(item, origin, depth + 1)).toList(), origin);
    }
    if (!setting.isMap()) {
      return Setting.ofText(setting.text(), origin);
    }
    Map<String, Setting> entries = new LinkedHashMap<>();
    setting
        .entries()
        .forEach(
            (key, value) ->
                entries.put(key, copy(value, origin.child(key, value.origin().line()), depth + 1)));
    return Setting.ofMap(entries, origin);
  }

  private static void requireDepth(Origin origin, int depth) {
    if (depth > Limits.NESTING) {
      throw error(origin, "it is nested deeper than the limit of " + Limits.NESTING + " levels.");
    }
  }

  private Setting written(Origin origin, int depth) throws IOException {
    requireDepth(origin, depth);
    if (parser.currentToken() == null) {
      // Jackson gives no token for a lone sign that is tagged as a number.
      throw error(origin, "a value is missing.");
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> map(origin, depth);
      case START_ARRAY -> list(origin, depth);
      case VALUE_NULL -> Setting.ofText("", origin);
      default -> Setting.ofText(parser.getText(), origin);
    };
  }

  private Setting map(Origin origin, int depth) throws IOException {
    Map<String, Setting> entries = new LinkedHashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      Origin child = origin.child(key, line());
      parser.nextToken();
      if (entries.put(key, value(child, depth + 1)) != null) {
        throw error(child, "this key stands twice. Remove one.");
      }
    }
    Setting merged = parser instanceof YAMLParser ? entries.remove("<<") : null;
    if (merged != null) {
      for (Setting other : merged.isList() ? merged.items() : List.of(merged)) {
        if (!other.isMap()) {
          throw error(other.origin(), "only keys with values can be merged, as in '<<: *name'.");
        }
        copy(other, origin, depth).entries().forEach(entries::putIfAbsent);
      }
    }
    return Setting.ofMap(entries, origin);
  }

  private Setting list(Origin origin, int depth) throws IOException {
    List<Setting> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      items.add(value(here(origin), depth + 1));
    }
    return Setting.ofList(items, origin);
  }

  private int line() {
    return hasLines ? parser.currentTokenLocation().getLineNr() : 0;
  }

  private Origin here(Origin origin) {
    return new Origin(origin.source(), line(), origin.key(), origin.folder(), origin.assigned());
  }

  private static InputException error(Origin origin, String problem) {
    return new InputException(origin.says(Message.of(problem)));
  }

  private static Origin atLine(Origin top, int line) {
    return new Origin(top.source(), line, "", top.folder(), top.assigned());
  }
}
