package org.mesoplex.core.internal.shared;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Locale;
import java.util.TreeSet;

/** Helps a user from a wrong name to the right one. Safe for any thread. */
public final class Spelling {
  private static final int LONGEST_QUOTE = 60;

  /** In thousandths of the letters of both names. */
  private static final int NEAR = 430;

  private Spelling() {}

  /**
   * Returns sentences, after a space, that give the nearest known name, if it is near, and then all
   * of them.
   */
  public static String suggest(String wrong, Collection<String> known) {
    if (known.isEmpty()) {
      return " None is known here.";
    }
    String typed = shortened(wrong).toLowerCase(Locale.ROOT);
    String nearest = Collections.min(known, Comparator.comparingInt(name -> distance(typed, name)));
    boolean near =
        distance(typed, nearest) <= NEAR || nearest.contains(typed) || typed.startsWith(nearest);
    return (near ? " Did you mean '" + nearest + "'?" : "")
        + " Known: "
        + String.join(", ", new TreeSet<>(known))
        + ".";
  }

  public static String shortened(String text) {
    String line = text.replaceAll("\\p{Cntrl}", " ");
    return line.length() <= LONGEST_QUOTE ? line : line.substring(0, LONGEST_QUOTE) + "...";
  }

  /** Counts the insertions and deletions between two names, which ranks prefixes and swaps well. */
  private static int distance(String a, String b) {
    int[][] common = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i < a.length(); i++) {
      for (int j = 0; j < b.length(); j++) {
        common[i + 1][j + 1] =
            a.charAt(i) == b.charAt(j)
                ? common[i][j] + 1
                : Math.max(common[i][j + 1], common[i + 1][j]);
      }
    }
    int shared = common[a.length()][b.length()];
    return 1000 * (a.length() + b.length() - 2 * shared) / (a.length() + b.length() + 1);
  }
}
