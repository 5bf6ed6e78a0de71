package org.mesoplex.formats.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.mesoplex.core.io.Source;

/**
 * Cuts UTF-8 text into rows and cells without copying it, and reads whole numbers on the way. It
 * takes every line ending, and cells in double quotes over several lines.
 */
abstract class RowScanner {
  /** Marks a cell that is neither quoted nor a plain whole number. */
  static final int TEXT = -1;

  static final int QUOTED = -2;
  private static final int INCOMPLETE = -1;
  private static final int EXACT_DIGITS = 9;

  final Source source;
  byte[] bytes = new byte[(1 << 16) + 1];
  int[] starts = new int[8];
  int[] ends = new int[8];

  /** Each cell's value if it is a whole number, else {@link #TEXT} or {@link #QUOTED}. */
  int[] values = new int[8];

  int size;
  int rowStart;
  int rowEnd;
  long line;
  private final InputStream in;
  private final byte delimiter;
  private int position;
  private int limit;
  private boolean ended;
  private boolean inQuotes;
  private int innerLines;

  RowScanner(Source source, char delimiter) {
    this.source = source;
    this.delimiter = (byte) delimiter;
    try {
      in = TextInput.utf8(source);
    } catch (IOException e) {
      throw TextInput.failure(source, e);
    }
  }

  /** Tells whether the line that starts at a position is to be taken whole, as one cell. */
  abstract boolean isRaw(int start);

  /** Moves to the next row, which may be empty, and returns false at the end. */
  final boolean advance() {
    line += 1 + innerLines;
    while (position >= limit || !scan()) {
      if (ended) {
        if (position < limit) {
          throw source.error(line, "a quote opens here and never closes.");
        }
        return false;
      }
      refill();
    }
    return true;
  }

  private void refill() {
    int kept = limit - position;
    if (kept >= Limits.LINE_BYTES) {
      throw source.error(
          line,
          (inQuotes ? "a quote opens here and does not close within" : "the line is longer than")
              + " the limit of "
              + Limits.LINE_BYTES
              + " bytes.");
    }
    byte[] into = kept == bytes.length - 1 ? new byte[2 * kept + 1] : bytes;
    System.arraycopy(bytes, position, into, 0, kept);
    bytes = into;
    position = 0;
    try {
      limit = kept + in.readNBytes(bytes, kept, bytes.length - 1 - kept);
    } catch (IOException e) {
      throw TextInput.failure(source, e);
    }
    ended = limit < bytes.length - 1;
    // This sentinel stops every loop, so that none checks the limit.
    bytes[limit] = '\n';
  }

  /** Reads the row at the position, or returns false if it may go on past the limit. */
  private boolean scan() {
    byte[] text = bytes;
    int at = position;
    size = 0;
    innerLines = 0;
    inQuotes = false;
    if (isRaw(at)) {
      while (!isLineEnd(text[at])) {
        at++;
      }
      add(position, at, TEXT);
      return finishRow(at);
    }
    while (true) {
      int start = at;
      int value = 0;
      byte next = text[at];
      while (next >= '0' && next <= '9') {
        value = value * 10 + (next - '0');
        next = text[++at];
      }
      int digits = at - start;
      if ((next == delimiter || isLineEnd(next))
          && (digits == 1 || (digits > 1 && digits <= EXACT_DIGITS && text[start] != '0'))) {
        add(start, at, value);
      } else {
        at = scanText(start);
        if (at == INCOMPLETE) {
          return false;
        }
        next = text[at];
      }
      if (isLineEnd(next)) {
        return finishRow(at);
      }
      at++;
    }
  }

  private boolean finishRow(int end) {
    if (end + 1 >= limit && !ended) {
      return false;
    }
    rowStart = position;
    rowEnd = end;
    position = end + (bytes[end] == '\r' && bytes[end + 1] == '\n' ? 2 : 1);
    while (size > 0 && starts[size - 1] == ends[size - 1]) {
      size--;
    }
    return true;
  }

  /** Adds the cell that starts here, and returns the position of what ends it. */
  private int scanText(int from) {
    int start = from;
    while (isPadding(bytes[start])
        || (delimiter == Dialect.BLANKS && endsCell(bytes[start]) && !isLineEnd(bytes[start]))) {
      start++;
    }
    if (bytes[start] == '"') {
      return scanQuoted(start + 1);
    }
    int at = start;
    while (!endsCell(bytes[at])) {
      at++;
    }
    int end = at;
    while (end > start && isPadding(bytes[end - 1])) {
      end--;
    }
    add(start, end, TEXT);
    return at;
  }

  private int scanQuoted(int start) {
    int at = start;
    while (at < limit && (bytes[at] != '"' || bytes[at + 1] == '"')) {
      innerLines += bytes[at] == '\n' || (bytes[at] == '\r' && bytes[at + 1] != '\n') ? 1 : 0;
      at += bytes[at] == '"' ? 2 : 1;
    }
    if (at >= limit) {
      inQuotes = true;
      return INCOMPLETE;
    }
    add(start, at++, QUOTED);
    while (isPadding(bytes[at])) {
      at++;
    }
    if (!endsCell(bytes[at])) {
      throw source.error(
          line, "text follows a closing quote. Inside quotes, write a quote as \"\".");
    }
    return at;
  }

  private static boolean isLineEnd(byte next) {
    return next == '\n' || next == '\r';
  }

  private boolean endsCell(byte next) {
    return next == delimiter || isLineEnd(next) || (next == '\t' && delimiter == Dialect.BLANKS);
  }

  private boolean isPadding(byte next) {
    return (next == ' ' || next == '\t') && !endsCell(next);
  }

  private void add(int start, int end, int value) {
    if (size == starts.length) {
      if (size >= Limits.CELLS) {
        throw source.error(line, "the row has more than the limit of " + Limits.CELLS + " cells.");
      }
      starts = Arrays.copyOf(starts, 2 * size);
      ends = Arrays.copyOf(ends, 2 * size);
      values = Arrays.copyOf(values, 2 * size);
    }
    starts[size] = start;
    ends[size] = end;
    values[size++] = value;
  }

  final void closeInput() {
    try {
      in.close();
    } catch (IOException e) {
      throw TextInput.failure(source, e);
    }
  }
}
