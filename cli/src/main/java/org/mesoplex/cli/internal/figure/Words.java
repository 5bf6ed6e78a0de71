package org.mesoplex.cli.internal.figure;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How keys, numbers and users' names stand in figures. */
final class Words {
  static final Font SMALL = new Font(Font.SANS_SERIF, Font.PLAIN, 11);
  static final Font NORMAL = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  static final Font BOLD = new Font(Font.SANS_SERIF, Font.BOLD, 12);

  private static final Map<String, String> SYMBOLS =
      Map.of(
          "edges.mu",
          "μ",
          "dependencies.p",
          "p",
          "dependencies.weights.time",
          "a",
          "omega",
          "ω",
          "gamma",
          "γ",
          "relax-rate",
          "r");
  private static final Map<String, String> MEANINGS =
      Map.of(
          "μ",
          "mixing",
          "p",
          "copying probability",
          "a",
          "weight of time",
          "ω",
          "coupling",
          "γ",
          "resolution",
          "r",
          "relax rate");
  private static final String OMEGA_OF = "omega.";

  private Words() {}

  /** Returns the paper's symbol for a key, or else the key. */
  static String symbol(String key) {
    return key.startsWith(OMEGA_OF)
        ? "ω " + key.substring(OMEGA_OF.length())
        : SYMBOLS.getOrDefault(key, key);
  }

  static String axis(String key) {
    String symbol = symbol(key);
    String meaning =
        key.startsWith(OMEGA_OF)
            ? "coupling"
            : SYMBOLS.containsKey(key) ? MEANINGS.get(symbol) : null;
    return meaning == null ? symbol : meaning + " " + symbol;
  }

  static String score(String key) {
    return Pattern.compile("\\b(nmi|ami|ari|vi)\\b")
        .matcher(key.replace('_', ' '))
        .replaceAll(match -> match.group().toUpperCase(Locale.ROOT));
  }

  /** Returns values like "p = 0.95, μ = 0.4". */
  static String values(Map<String, String> values) {
    return values.entrySet().stream()
        .map(entry -> symbol(entry.getKey()) + " = " + entry.getValue())
        .collect(Collectors.joining(", "));
  }

  static String joined(String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
  }

  static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  static double width(String text, Font font) {
    return font.getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }

  /** Returns text that XML can hold, without its middle if it is wider than this. */
  static String fitted(String text, Font font, double room) {
    int[] letters =
        text.replaceAll("[\\p{Cc}\\p{Cs}\\x{fffe}\\x{ffff}]", " ").codePoints().toArray();
    String shown = new String(letters, 0, letters.length);
    for (int kept = Math.min(letters.length, 300) - 1;
        kept > 1 && width(shown, font) > room;
        kept--) {
      int end = kept / 2;
      shown =
          new String(letters, 0, kept - end) + "…" + new String(letters, letters.length - end, end);
    }
    return shown;
  }
}
