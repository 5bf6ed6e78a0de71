package org.mesoplex.core.io;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mesoplex.core.network.Names;

/**
 * The nodes, elements or communities that a file mentions. Each name gets a code, which stands for
 * it until the file is read. A small whole number is its own code and costs a bit. For one thread.
 */
public final class Ids {
  private static final int DIRECT = 1 << 26;
  private static final int UNKNOWN = Integer.MIN_VALUE;
  // Three zeros may be thousands, so 1.000 is left as it is.
  private static final Pattern WHOLE = Pattern.compile("(-?(?:0|[1-9]\\d*))[.,](?!000$)0+");
  private static final Pattern SCIENTIFIC = Pattern.compile("\\d(\\.\\d{1,20})?[eE]\\+0\\d");
  private static final Pattern FRACTION = Pattern.compile("-?\\d+[.,]\\d+");

  // A BitSet checks too much for a look-up that every cell of a file makes.
  private long[] numbers = new long[1];
  private final List<String> texts = new ArrayList<>();
  private final Object2IntOpenHashMap<String> codes = new Object2IntOpenHashMap<>();
  private final IntLinkedOpenHashSet declared = new IntLinkedOpenHashSet();
  private final Int2ObjectOpenHashMap<String> labels = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectOpenHashMap<String> decimalSpellings = new Int2ObjectOpenHashMap<>();

  Ids() {
    codes.defaultReturnValue(UNKNOWN);
  }

  /** Returns the code of a name that is a whole number. */
  public int code(int number) {
    if (number < 0 || number >= DIRECT) {
      return exact(Integer.toString(number));
    }
    int word = number >>> 6;
    if (word >= numbers.length) {
      numbers = Arrays.copyOf(numbers, Math.min(DIRECT >>> 6, 2 * word));
    }
    numbers[word] |= 1L << number;
    return number;
  }

  /**
   * Returns the code of a name as spreadsheets and editors may have respelled it: {@code 3.0} is
   * {@code 3}, and an accent is the same whether composed or not.
   */
  public int code(String name) {
    int code = codes.getInt(name);
    if (code != UNKNOWN) {
      return code;
    }
    String plain = plain(name);
    int known = texts.size();
    code = exact(plain);
    if (!plain.equals(name)) {
      codes.put(name, code);
      if (WHOLE.matcher(name).matches()) {
        decimalSpellings.putIfAbsent(code, name);
      } else if (texts.size() > known && !SCIENTIFIC.matcher(name).matches()) {
        texts.set(~code, name);
      }
    }
    return code;
  }

  /** Returns the form under which {@link #code(String)} files a name. */
  public static String plain(String name) {
    char last = name.isEmpty() ? ' ' : name.charAt(name.length() - 1);
    if (last >= '0' && last <= '9' && name.charAt(0) <= '9') {
      Matcher whole = WHOLE.matcher(name);
      if (whole.matches()) {
        return whole.group(1);
      }
      if (SCIENTIFIC.matcher(name).matches()) {
        BigDecimal value = new BigDecimal(name).stripTrailingZeros();
        return value.scale() <= 0 ? value.toPlainString() : name;
      }
    }
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /** Returns the code of a name, taken letter for letter. */
  public int exact(String name) {
    int number = Names.numbered(DIRECT).indexOf(name);
    if (number >= 0) {
      return code(number);
    }
    int code = codes.getInt(name);
    if (code == UNKNOWN) {
      code = ~texts.size();
      texts.add(name);
      codes.put(name, code);
    }
    return code;
  }

  /**
   * Gives a code the next place in the order. Those never declared follow.
   *
   * @return false if it was declared before
   */
  public boolean declare(int code) {
    return declared.add(code);
  }

  /** Declares all these names, and returns their codes. */
  public int[] declare(Names names) {
    int[] all = new int[names.size()];
    for (int i = 0; i < all.length; i++) {
      all[i] = names.isNumbered() ? code(i) : exact(names.get(i));
      declare(all[i]);
    }
    return all;
  }

  public boolean isDeclared(int code) {
    return declared.contains(code);
  }

  /** Gives a code the name that a table of labels has for it. */
  public void label(int code, String label) {
    labels.put(code, label);
  }

  /** Returns the name as the file's rows have it. */
  public String name(int code) {
    return code >= 0 ? Integer.toString(code) : texts.get(~code);
  }

  int size() {
    return Arrays.stream(numbers).mapToInt(Long::bitCount).sum() + texts.size();
  }

  boolean isAllDeclared() {
    return declared.size() == size();
  }

  boolean hasLabels() {
    return !labels.isEmpty();
  }

  /** Returns the codes: those declared, then numbers by value, then text as it came. */
  int[] codesInFileOrder() {
    IntArrayList order = new IntArrayList(size());
    order.addAll(declared);
    IntStream.concat(
            BitSet.valueOf(numbers).stream(), IntStream.range(0, texts.size()).map(i -> ~i))
        .filter(code -> !declared.contains(code))
        .forEach(order::add);
    return order.toIntArray();
  }

  /** Returns the codes: those declared, then the others by value, whatever the order of rows. */
  int[] codesByValue() {
    int[] order = codesInFileOrder();
    if (!texts.isEmpty()) {
      List<String> names = Arrays.stream(order).mapToObj(this::name).toList();
      int[] places = IntStream.range(0, order.length).toArray();
      IntArrays.mergeSort(
          places,
          declared.size(),
          order.length,
          (a, b) -> NameOrder.natural(names.get(a), names.get(b)));
      return Arrays.stream(places).map(place -> order[place]).toArray();
    }
    return order;
  }

  /** Returns the final names of codes. A label that several share gets the id after it. */
  Names names(int[] order, Source source) {
    if (labels.isEmpty() && IntStream.range(0, order.length).allMatch(i -> order[i] == i)) {
      return Names.numbered(order.length);
    }
    noteStrays(source);
    // Beside 0.5, the name 1.0 is no whole number that a spreadsheet respelled.
    boolean fractions =
        !decimalSpellings.isEmpty() && texts.stream().anyMatch(FRACTION.asMatchPredicate());
    List<String> names = new ArrayList<>(order.length);
    for (int code : order) {
      String id = fractions ? decimalSpellings.getOrDefault(code, name(code)) : name(code);
      names.add(labels.getOrDefault(code, id));
    }
    if (!labels.isEmpty()) {
      separateTwins(names, order, source);
    }
    return Names.of(names);
  }

  /** Text among numbers is mostly a missing value or a spreadsheet's error. */
  private void noteStrays(Source source) {
    if (3L * texts.size() <= size()) {
      texts.stream()
          .filter(text -> !text.matches("-?\\d+([.,]\\d+)?"))
          .findFirst()
          .ifPresent(
              text ->
                  source.note(
                      "'"
                          + text.substring(0, Math.min(40, text.length()))
                          + "' stands among ids that are numbers, and is taken for a name."));
    }
  }

  private void separateTwins(List<String> names, int[] order, Source source) {
    Set<String> taken = new HashSet<>();
    Set<String> shared = new TreeSet<>();
    names.stream().filter(name -> !taken.add(name)).forEach(shared::add);
    for (int i = 0; i < order.length && !shared.isEmpty(); i++) {
      if (shared.contains(names.get(i))) {
        String name = names.get(i);
        do {
          name += "_" + name(order[i]);
        } while (!taken.add(name));
        names.set(i, name);
      }
    }
    if (!shared.isEmpty()) {
      source.note(
          "labels that stand more than once, such as '"
              + shared.iterator().next()
              + "', got their ids appended.");
    }
  }
}
