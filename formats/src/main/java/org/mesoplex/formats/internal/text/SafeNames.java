package org.mesoplex.formats.internal.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.io.Ids;
import org.mesoplex.core.network.Names;

/** Spells names so that a format can hold them, and says which had to change. */
public final class SafeNames {
  private static final Pattern NOT_ASCII = Pattern.compile("\\P{ASCII}");

  private static final String USUAL =
      "[\\p{Cntrl}\\x{fffe}\\x{ffff}]|^[\\h\\x{feff}\\x{200b}]|[\\h\\x{feff}\\x{200b}]$|";

  private final Pattern forbidden;
  private final Consumer<String> losses;
  private final @Nullable Pattern respelled;

  /** Whatever {@code forbidden} matches becomes an underscore, as do line breaks and padding. */
  public SafeNames(String forbidden, Consumer<String> losses) {
    this(USUAL + forbidden, losses, null);
  }

  /** Also drops accents, and spells any other character outside ASCII like {@code U+00DF}. */
  public static SafeNames inAscii(String forbidden, Consumer<String> losses) {
    return new SafeNames(USUAL + forbidden, losses, NOT_ASCII);
  }

  /** Only spells characters beyond U+FFFF, such as emoji, like {@code U+1F600}. */
  public static SafeNames inBasicPlane(Consumer<String> losses) {
    return new SafeNames("(?!)", losses, Pattern.compile("[\\x{10000}-\\x{10ffff}]"));
  }

  private SafeNames(String forbidden, Consumer<String> losses, @Nullable Pattern respelled) {
    this.respelled = respelled;
    this.forbidden = Pattern.compile(forbidden);
    this.losses = losses;
  }

  /** Returns names that differ from one another; {@code what} reads like "node names". */
  public List<String> of(Names names, String what) {
    List<String> original = IntStream.range(0, names.size()).mapToObj(names::get).toList();
    return names.isNumbered() ? original : distinct(original, what);
  }

  /** Like {@link #of}, for a list. */
  public List<String> distinct(List<String> names, String what) {
    // Readers take 3.0 for 3, so names must differ in their plain form.
    Set<String> taken =
        names.stream()
            .filter(name -> Ids.plain(cleaned(name)).equals(name))
            .collect(Collectors.toCollection(HashSet::new));
    List<String> safe = new ArrayList<>();
    for (String name : names) {
      String spelled = name.isEmpty() ? "_" : cleaned(name);
      if (!Ids.plain(spelled).equals(name)) {
        while (!taken.add(Ids.plain(spelled))) {
          spelled += "_" + safe.size();
        }
      }
      safe.add(spelled);
    }
    return reported(names, safe, what);
  }

  /** Returns values, which may repeat. */
  public List<String> values(List<String> values, String what) {
    return reported(values, values.stream().map(this::cleaned).toList(), what);
  }

  private String cleaned(String text) {
    String spelled =
        respelled != null && respelled.matcher(text).find()
            ? respelled
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(found -> asAscii(found.group()))
            : text;
    return forbidden.matcher(spelled).replaceAll("_");
  }

  private static String asAscii(String character) {
    String bare = Normalizer.normalize(character, Normalizer.Form.NFD).replaceAll("\\p{M}", "");
    return bare.matches("[A-Za-z]")
        ? bare
        : String.format(Locale.ROOT, "U+%04X", character.codePointAt(0));
  }

  private List<String> reported(List<String> before, List<String> after, String what) {
    int[] changed =
        IntStream.range(0, before.size())
            .filter(i -> !before.get(i).equals(after.get(i)))
            .toArray();
    if (changed.length > 0) {
      losses.accept(
          "the format cannot spell "
              + changed.length
              + " of the "
              + what
              + ": "
              + Rows.quote(before.get(changed[0]))
              + " became "
              + Rows.quote(after.get(changed[0]))
              + ".");
    }
    return after;
  }
}
