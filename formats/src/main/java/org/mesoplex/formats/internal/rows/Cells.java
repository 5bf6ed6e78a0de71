package org.mesoplex.formats.internal.rows;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.regex.Pattern;

/** The text of single cells. */
public final class Cells {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

  private Cells() {}

  /** Returns the shortest text that reads back equal. Double.toString differs between JDKs. */
  public static String number(double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
    return whole ? Long.toString((long) value) : NumberOutput.toString(value, true);
  }

  /** Returns text as a CSV cell: guarded against being run as a formula, and quoted if need be. */
  public static String text(String text) {
    String guarded = needsGuard(text) ? "'" + text : text;
    boolean plain =
        !guarded.isEmpty()
            && guarded.equals(guarded.strip())
            && guarded.chars().noneMatch(c -> c < ' ' || ",;\"#%".indexOf(c) >= 0);
    return plain ? guarded : '"' + guarded.replace("\"", "\"\"") + '"';
  }

  /** Removes the apostrophe that {@link #text} puts before a formula. */
  public static String unguarded(String cell) {
    return cell.startsWith("'") && needsGuard(cell.substring(1)) ? cell.substring(1) : cell;
  }

  /** A formula behind apostrophes gets one more, or the reader would remove one of its own. */
  private static boolean needsGuard(String text) {
    int first = 0;
    while (first < text.length() && (text.charAt(first) == '\'' || text.charAt(first) == ' ')) {
      first++;
    }
    return first < text.length()
        && "=+-@\t\r".indexOf(text.charAt(first)) >= 0
        && !NUMBER.matcher(text.substring(first)).matches();
  }
}
