package org.mesoplex.formats.internal.graph;

import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.internal.text.Limits;
import org.mesoplex.formats.internal.text.TextInput;

/** Passes over a GML file, which is nested lists of keys and values. For one thread. */
final class GmlScanner implements Item.Scanner {
  private static final Pattern ENTITY =
      Pattern.compile("&(?:#(\\d{1,7})|#x(\\p{XDigit}{1,6})|(amp|quot|lt|gt|apos));");
  private static final Map<String, String> NAMED =
      Map.of("amp", "&", "quot", "\"", "lt", "<", "gt", ">", "apos", "'");

  private final Source source;
  private Reader text = Reader.nullReader();
  private int next;
  private long line;
  private boolean directed;
  private boolean multigraph;

  GmlScanner(Source source) {
    this.source = source;
  }

  @Override
  public void scan(Consumer<Item> items) {
    int graphs = 0;
    try (Reader in = TextInput.reader(source)) {
      text = in;
      line = 1;
      next = in.read();
      while (skipBlanks() >= 0) {
        if (!word().equalsIgnoreCase("graph")) {
          value(0);
        } else if (graphs++ == 0) {
          graph(items);
        } else {
          throw source.error(
              line, "a second graph starts here. Save each in a file of its own, in one folder.");
        }
      }
    } catch (IOException e) {
      throw TextInput.failure(source, e);
    }
    if (graphs == 0) {
      throw source.error("it holds no graph.");
    }
    items.accept(Item.ofGraph(directed, multigraph));
  }

  private void graph(Consumer<Item> items) throws IOException {
    open();
    while (!closes()) {
      String key = word();
      if (key.equals("node") || key.equals("edge")) {
        long start = line;
        items.accept(Item.ofValues(key, list(1), directed, start));
      } else {
        boolean on = value(1).filter("1"::equals).isPresent();
        directed |= on && key.equals("directed");
        multigraph |= on && key.equals(Item.MULTIGRAPH);
      }
    }
  }

  /** Reads a list, and returns its plain values. */
  private Map<String, String> list(int depth) throws IOException {
    Map<String, String> values = new LinkedHashMap<>();
    open();
    while (!closes()) {
      if (depth > Limits.NESTING || values.size() > Limits.CELLS) {
        throw source.error(
            line,
            "a list passes the limit of "
                + Limits.NESTING
                + " levels or "
                + Limits.CELLS
                + " keys.");
      }
      String key = word();
      value(depth).ifPresent(value -> values.putIfAbsent(key, value));
    }
    return values;
  }

  private Optional<String> value(int depth) throws IOException {
    if (skipBlanks() == '[') {
      list(depth + 1);
      return Optional.empty();
    }
    if (next != '"') {
      return Optional.of(word());
    }
    advance();
    String quoted = until(c -> c == '"');
    if (next < 0) {
      throw source.error(line, "a quote never closes.");
    }
    advance();
    return Optional.of(
        ENTITY.matcher(quoted).replaceAll(entity -> Matcher.quoteReplacement(decoded(entity))));
  }

  private static String decoded(MatchResult entity) {
    if (entity.group(3) != null) {
      return NAMED.getOrDefault(entity.group(3), "");
    }
    int code =
        entity.group(1) != null
            ? Integer.parseInt(entity.group(1))
            : Integer.parseInt(entity.group(2), 16);
    return Character.isValidCodePoint(code) ? Character.toString(code) : entity.group();
  }

  private void open() throws IOException {
    if (skipBlanks() != '[') {
      throw source.error(line, "expected a list that starts with [.");
    }
    advance();
  }

  private boolean closes() throws IOException {
    boolean closes = skipBlanks() == ']';
    if (closes) {
      advance();
    }
    return closes;
  }

  private String word() throws IOException {
    skipBlanks();
    String word = until(c -> c <= ' ' || c == '[' || c == ']' || c == '"');
    if (word.isEmpty()) {
      throw source.error(
          line,
          next < 0
              ? "it ends inside a list. Copy it again."
              : "expected a key or a value, but found " + (char) next + ".");
    }
    return word;
  }

  /** Passes over blanks and comments, and returns the next character. */
  private int skipBlanks() throws IOException {
    while (next == '#' || (next >= 0 && next <= ' ')) {
      if (next == '#') {
        until(c -> c == '\n' || c == '\r');
      }
      advance();
    }
    return next;
  }

  private String until(IntPredicate ends) throws IOException {
    StringBuilder read = new StringBuilder();
    for (; next >= 0 && !ends.test(next); advance()) {
      if (read.append((char) next).length() > Limits.LINE_BYTES) {
        throw source.error(
            line, "a value is longer than the limit of " + Limits.LINE_BYTES + " characters.");
      }
    }
    return read.toString();
  }

  private void advance() throws IOException {
    line += next == '\n' ? 1 : 0;
    next = text.read();
  }
}
