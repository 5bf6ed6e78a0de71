package org.mesoplex.formats.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How the rows of a text file are spelled.
 *
 * @param delimiter what separates cells; {@link #BLANKS} stands for any run of spaces and tabs
 * @param skip the number of lines above the first row
 * @param decimalComma whether the file shows that a comma in a number is a decimal mark
 */
public record Dialect(char delimiter, int skip, boolean decimalComma) {
  public static final char BLANKS = ' ';

  /** Cells between blanks, from the first line on. */
  public static final Dialect WORDS = new Dialect(BLANKS, 0, false);

  private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|', BLANKS);
  private static final int TITLE_LINES = 30;
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("-?(0,\\d+|\\d+,(\\d\\d?|\\d{4,}))([eE][-+]?\\d+)?");
  private static final Pattern EMPTY_ROW = Pattern.compile("[\\p{javaWhitespace},;|]*+");
  private static final Pattern SPACED_NUMBERS =
      Pattern.compile("[\\d.]++[ \\t]++\\d[-+\\d.,eE \\t]*+");

  /** A header's cells, and the dialect of the rows below it. */
  public record Header(List<String> cells, Dialect dialect) {}

  /** Finds the first line that passes for a header with some delimiter. It may be a comment. */
  public static Optional<Header> findHeader(List<String> head, Predicate<List<String>> test) {
    int titles = 0;
    for (int i = 0; i < head.size() && titles < TITLE_LINES; i++) {
      String line = head.get(i).replaceFirst("^[#%] *", "");
      for (char delimiter : DELIMITERS) {
        List<String> cells = split(line, delimiter);
        if (cells.size() > 1 && test.test(cells)) {
          Dialect dialect =
              of(head, isComment(head.get(i)) ? sniff(head).delimiter : delimiter, i + 1);
          if (delimiter != BLANKS || dialect.isFitting(head, cells.size())) {
            return Optional.of(new Header(withRowNames(cells, dialect.sample(head)), dialect));
          }
        }
      }
      titles += isComment(head.get(i)) ? 0 : 1;
    }
    return Optional.empty();
  }

  /** Tells a header between blanks from a sentence in a title. */
  private boolean isFitting(List<String> head, int width) {
    return sample(head).stream().limit(2).allMatch(row -> Math.abs(row.size() - width) <= 1)
        && (sample(head).isEmpty() || " \t".indexOf(sniff(head).delimiter) >= 0);
  }

  /** R writes a column of row names without a heading. */
  private static List<String> withRowNames(List<String> header, List<List<String>> rows) {
    boolean numbered =
        rows.size() > 1
            && IntStream.range(0, rows.size())
                .allMatch(
                    i ->
                        rows.get(i).size() == header.size() + 1
                            && rows.get(i).get(0).equals(Integer.toString(i + 1)));
    return numbered ? Stream.concat(Stream.of(""), header.stream()).toList() : header;
  }

  /** Finds the dialect of a file with no known header. Lines of one cell on top are its title. */
  public static Dialect sniff(List<String> head) {
    List<String> lines =
        head.stream()
            .filter(line -> !EMPTY_ROW.matcher(line).matches() && !isComment(line))
            .toList();
    List<String> lower = lines.subList(lines.size() / 3, lines.size());
    char found = BLANKS;
    if (!lower.stream().allMatch(SPACED_NUMBERS.asMatchPredicate())) {
      for (char delimiter : DELIMITERS) {
        if (2 * lower.stream().filter(line -> split(line, delimiter).size() > 1).count()
            > lower.size()) {
          found = delimiter;
          break;
        }
      }
    }
    int skip = 0;
    for (int i = 0; i < head.size(); i++) {
      List<String> cells = split(head.get(i), found);
      if (!cells.isEmpty() && !isComment(head.get(i))) {
        boolean title =
            head.get(i).startsWith("sep=")
                || (found != BLANKS && cells.size() == 1 && !Numbers.isNumber(cells.get(0)));
        if (!title) {
          break;
        }
        skip = i + 1;
      }
    }
    return of(head, found, skip);
  }

  private static Dialect of(List<String> head, char delimiter, int skip) {
    boolean decimalComma =
        new Dialect(delimiter, skip, false)
            .sample(head).stream().flatMap(List::stream).anyMatch(DECIMAL_COMMA.asMatchPredicate());
    return new Dialect(delimiter, skip, decimalComma);
  }

  /** Returns the dialect of the rows below the first. */
  public Dialect belowFirstRow(List<String> head) {
    int line = skip;
    while (line < head.size()
        && (isComment(head.get(line)) || split(head.get(line), delimiter).isEmpty())) {
      line++;
    }
    return new Dialect(delimiter, line + 1, decimalComma);
  }

  /** Returns the rows among a file's first lines. */
  public List<List<String>> sample(List<String> head) {
    return head.stream()
        .skip(skip)
        .filter(line -> !isComment(line))
        .map(line -> split(line, delimiter))
        .filter(cells -> !cells.isEmpty())
        .toList();
  }

  private static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("%");
  }

  /** Splits one line roughly, for a first look. Only {@link Rows} reads data. */
  private static List<String> split(String line, char delimiter) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : delimiter;
      if (c == '"') {
        boolean doubled = !quoted && i > 0 && line.charAt(i - 1) == '"';
        cell.append(doubled ? "\"" : "");
        quoted = !quoted;
      } else if (i == line.length()
          || (!quoted && (c == delimiter || (delimiter == BLANKS && c == '\t')))) {
        if (delimiter != BLANKS || cell.length() > 0) {
          cells.add(Rows.trimmed(cell.toString()));
        }
        cell.setLength(0);
      } else {
        cell.append(c);
      }
    }
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    return cells;
  }
}
