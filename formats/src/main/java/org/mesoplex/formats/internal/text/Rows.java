package org.mesoplex.formats.internal.text;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.Ids;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.internal.rows.Cells;

/**
 * A cursor over the rows of a delimited file, with errors that give the line. It passes over empty
 * rows and comments, and drops empty cells at the end of a row.
 */
public final class Rows extends RowScanner implements AutoCloseable {
  private static final int LONGEST_QUOTE = 40;

  /** Smaller numbers are their own codes. */
  private static final int SMALL_ID = 1 << 26;

  private final List<CellCodes> known = new ArrayList<>();
  private final Dialect dialect;
  private String comments = "#%";
  private String wholeLines = "";
  private int tableWidth;
  private boolean allWhole;
  private boolean whole;

  public Rows(Source source, Dialect dialect) {
    super(source, dialect.delimiter());
    this.dialect = dialect;
  }

  /**
   * Sets the characters that start a comment (a hyphen only if doubled), and those that start a row
   * of one cell.
   */
  public Rows marks(String commentStarts, String wholeLineStarts) {
    comments = commentStarts;
    wholeLines = wholeLineStarts;
    return this;
  }

  /**
   * Says that this is a spreadsheet's table of so many columns: a full row may start with a name
   * like #tag, and an apostrophe that guards a formula is removed.
   */
  public Rows table(int width) {
    tableWidth = width;
    return this;
  }

  /** Says whether the rows from now on are taken whole, as one cell. */
  public void wholeLines(boolean value) {
    allWhole = value;
  }

  @Override
  boolean isRaw(int start) {
    byte first = bytes[start];
    whole = line <= dialect.skip() || (first < '0' && isComment(start));
    return whole || allWhole || (first < '0' && wholeLines.indexOf(first) >= 0);
  }

  private boolean isComment(int start) {
    if (comments.indexOf(bytes[start]) < 0) {
      return false;
    }
    if (bytes[start] == '-') {
      return bytes[start + 1] == '-';
    }
    if (tableWidth == 0 || (bytes[start + 1] >= 0 && bytes[start + 1] < 'A')) {
      return true;
    }
    int cells = 1;
    for (int at = start; bytes[at] != '\n' && bytes[at] != '\r'; at++) {
      cells += bytes[at] == dialect.delimiter() ? 1 : 0;
    }
    return cells < tableWidth;
  }

  /** Moves to the next row that holds something, and returns false at the end. */
  public boolean next() {
    while (advance()) {
      if (whole) {
        if (tableWidth > 0 && line > dialect.skip()) {
          source.warn(
              "lines that start with "
                  + (char) bytes[rowStart]
                  + " were left out as comments. Put such a name in quotes.");
        }
      } else if (size > 1 || (size == 1 && !text(0).isEmpty())) {
        return true;
      }
    }
    return false;
  }

  public int size() {
    return size;
  }

  /** Tells whether blanks separate the cells, so that none can be empty. */
  public boolean isBetweenBlanks() {
    return dialect.delimiter() == Dialect.BLANKS;
  }

  public long line() {
    return line;
  }

  /** Returns the whole row as it stands, trimmed. */
  public String raw() {
    return trimmed(decoded(rowStart, rowEnd));
  }

  /** Returns a cell without its quotes or padding; empty past the end of the row. */
  public String text(int cell) {
    if (cell >= size) {
      return "";
    }
    String text = decoded(starts[cell], ends[cell]);
    text = values[cell] == QUOTED ? text.replace("\"\"", "\"") : trimmed(text);
    return tableWidth > 0 ? Cells.unguarded(text) : text;
  }

  private String decoded(int from, int to) {
    String text = new String(bytes, from, to - from, StandardCharsets.UTF_8);
    if (text.indexOf('\0') >= 0) {
      throw error("it holds a zero byte, so it is damaged or not text.");
    }
    return text;
  }

  public List<String> cells() {
    return IntStream.range(0, size).mapToObj(this::text).toList();
  }

  /** Tells at no cost that a cell is a plain whole number. False says nothing. */
  public boolean isDigits(int cell) {
    return cell < size && values[cell] >= 0;
  }

  /** Returns the code of the name in a cell, which {@code what} describes in an error. */
  public int id(int cell, Ids ids, String what) {
    return isDigits(cell) && values[cell] < SMALL_ID
        ? ids.code(values[cell])
        : named(cell, ids, what);
  }

  private int named(int cell, Ids ids, String what) {
    if (cell >= size
        || starts[cell] == ends[cell]
        || ends[cell] + Long.BYTES > bytes.length
        || bytes[ends[cell] - 1] == 0) {
      return ids.code(required(cell, what));
    }
    // Quotes keep blanks that are otherwise trimmed, so the opening one is part of the key.
    int from = starts[cell] - (values[cell] == QUOTED ? 1 : 0);
    CellCodes codes = codesOf(ids);
    int code = codes.get(bytes, from, ends[cell]);
    if (code == CellCodes.UNKNOWN) {
      code = ids.code(required(cell, what));
      codes.put(bytes, from, ends[cell], code);
    }
    return code;
  }

  private CellCodes codesOf(Ids ids) {
    for (int i = 0; i < known.size(); i++) {
      if (known.get(i).ids == ids) {
        return known.get(i);
      }
    }
    known.add(new CellCodes(ids));
    return known.get(known.size() - 1);
  }

  /** Tells at little cost whether a cell is this text in plain ASCII. */
  public boolean is(int cell, String text) {
    return cell < size
        && ends[cell] - starts[cell] == text.length()
        && (text.isEmpty() || bytes[starts[cell]] == text.charAt(0))
        && text(cell).equals(text);
  }

  /** Returns a cell that must not be empty. */
  public String required(int cell, String what) {
    String text = text(cell);
    if (text.isEmpty()) {
      throw error(
          "the "
              + what
              + " (column "
              + (cell + 1)
              + ") is missing. Fill it in, or remove the row.");
    }
    return text;
  }

  /** Returns a cell as a finite number. */
  public double number(int cell, String what) {
    if (isDigits(cell)) {
      return values[cell];
    }
    if (cell < size && !dialect.decimalComma()) {
      double plain = Numbers.parsePlain(bytes, starts[cell], ends[cell]);
      if (!Double.isNaN(plain)) {
        return plain;
      }
    }
    String text = required(cell, what);
    double value = Numbers.parse(text);
    if (Double.isNaN(value)) {
      throw error("the " + what + " must be a finite number, but is " + quote(text) + ".");
    }
    if (Numbers.isAmbiguous(text, dialect)) {
      throw error(
          "the "
              + what
              + " "
              + text
              + " may have decimals or thousands. Save numbers with a decimal point and no"
              + " thousands mark.");
    }
    return value;
  }

  /** Refuses a row with too few or too many cells for a layout such as "node node [weight]". */
  public void requireSize(int least, int most, String layout) {
    if (size < least || size > most) {
      throw error(
          "expected the columns '" + layout + "', but found " + size + " in " + quote(raw()) + ".");
    }
  }

  public InputException error(String problem) {
    return source.error(line, problem);
  }

  public InputException error(Message problem) {
    return source.error(line, problem);
  }

  /** Returns a piece of a file as a message shows it: short, in quotes and on one line. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
  }

  /** Removes blanks of every kind from both ends, and the marks that editors leave there. */
  public static String trimmed(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isInvisible(text.charAt(from))) {
      from++;
    }
    while (to > from && isInvisible(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  private static boolean isInvisible(char c) {
    return (c <= ' ' && c > 0)
        || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b));
  }

  @Override
  public void close() {
    closeInput();
  }
}
