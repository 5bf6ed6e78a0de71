package org.mesoplex.core.io;

import static org.mesoplex.core.Mention.setting;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.mesoplex.core.Message;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;

/**
 * The nodes and layers that a file mentions, as codes, while it is read into a {@link
 * NetworkBuilder} or a {@link PartitionBuilder}. For one thread.
 */
public final class Axes {
  /** The most layers that a file may span. */
  private static final int MAX_LAYERS = 1_000_000;

  /** The name of the aspect in files that give it none. */
  public static final String LAYER = "layer";

  private static final Set<String> TIME_NAMES =
      Set.of("time", "t", "step", "snapshot", "date", "day", "week", "month", "year");
  private static final int SHOWN_NAMES = 12;
  private static final int BYTES_PER_LAYER = 200;

  private final Source source;
  private final List<String> aspects;
  private final Ids nodes = new Ids();
  private final List<Ids> elements = new ArrayList<>();
  private final Map<String, Boolean> stated = new HashMap<>();
  // A layer's code ends a chain of steps, each from the step before and one aspect's element.
  private final Long2IntOpenHashMap steps = new Long2IntOpenHashMap();
  private final LongArrayList stepKeys = new LongArrayList();

  /** Starts a file with one aspect, named {@link #LAYER}. */
  public Axes(Source source) {
    this(source, List.of(LAYER));
  }

  public Axes(Source source, List<String> aspects) {
    if (aspects.isEmpty()
        || aspects.stream().anyMatch(String::isBlank)
        || Set.copyOf(aspects).size() < aspects.size()) {
      throw source.error("its aspects need names that differ, but are " + aspects + ".");
    }
    this.source = source;
    this.aspects = List.copyOf(aspects);
    aspects.forEach(aspect -> elements.add(new Ids()));
    steps.defaultReturnValue(-1);
  }

  /** Starts a file whose aspects and elements are known. */
  public static Axes of(Source source, Layers layers) {
    Axes axes = new Axes(source, layers.aspects().stream().map(Aspect::name).toList());
    axes.requireRoom(layers.count());
    for (int a = 0; a < layers.aspects().size(); a++) {
      axes.elements(a).declare(layers.elements(a));
      axes.ordered(a, layers.aspect(a).ordered());
    }
    return axes;
  }

  /** Tells whether an aspect of this name is ordered when nothing else says so. */
  public static boolean isNamedLikeTime(String aspect) {
    return TIME_NAMES.contains(aspect.toLowerCase(Locale.ROOT));
  }

  public Source source() {
    return source;
  }

  public Ids nodes() {
    return nodes;
  }

  public Ids elements(int aspect) {
    return elements.get(aspect);
  }

  /** Records that the file itself says whether an aspect is ordered. */
  public void ordered(int aspect, boolean ordered) {
    stated.put(aspects.get(aspect), ordered);
  }

  /** Returns the code of the layer with these codes of elements, one per aspect. */
  public int layer(int... elementCodes) {
    int step = -1;
    for (int a = 0; a < aspects.size(); a++) {
      long key = (long) step << 32 | Integer.toUnsignedLong(elementCodes[a]);
      step = steps.get(key);
      if (step < 0) {
        step = stepKeys.size();
        requireRoom(step / aspects.size() + 1);
        steps.put(key, step);
        stepKeys.add(key);
      }
    }
    return step;
  }

  /** Returns the code of a layer of the {@link Layers} that these axes were made {@link #of}. */
  public int layer(Layers layers, int layer) {
    int[] codes = new int[aspects.size()];
    Arrays.setAll(
        codes, a -> elements(a).exact(layers.elements(a).get(layers.coordinate(layer, a))));
    return layer(codes);
  }

  /** Refuses a number of layers past the limit or the heap. */
  public void requireRoom(double layers) {
    if (layers > MAX_LAYERS) {
      throw source.error(
          Message.of(
              "it spans more than the limit of "
                  + MAX_LAYERS
                  + " layers. Check which columns hold layers (",
              setting("columns"),
              "), or widen ",
              setting("window"),
              "."));
    }
    source.requireHeap(layers * BYTES_PER_LAYER, "its layers");
  }

  /** The final numbering of nodes and layers. */
  final class Settled {
    final Numbering nodeNumbers = new Numbering(nodes, nodes.codesByValue(), source);
    final List<Message> assumed = new ArrayList<>();
    final Layers layers;
    private final List<Numbering> numbers = new ArrayList<>();

    /** With {@code strict}, dates that could be in two orders are refused. */
    Settled(boolean strict) {
      requireRoom(elements.stream().mapToDouble(Ids::size).reduce(1, (a, b) -> a * b));
      Map<String, Boolean> chosen = chosenOrders();
      List<Aspect> settled = new ArrayList<>();
      for (int a = 0; a < aspects.size(); a++) {
        String name = aspects.get(a);
        Boolean known = chosen.getOrDefault(name, stated.get(name));
        boolean ordered = known == null ? isNamedLikeTime(name) : known;
        numbers.add(number(a, ordered, strict));
        settled.add(new Aspect(name, numbers.get(a).names().size(), ordered));
        if (known == null && settled.get(a).size() > 1) {
          assumed.add(
              Message.of(
                  "'" + name + "' is " + (ordered ? "ordered (" : "unordered ("),
                  setting(ordered ? "unordered" : "ordered", name).instead(),
                  ")"));
        }
      }
      layers = Layers.named(settled, numbers.stream().map(Numbering::names).toList());
    }

    int layer(int code) {
      int layer = 0;
      int step = code;
      for (int a = aspects.size() - 1; a >= 0; a--) {
        long key = stepKeys.getLong(step);
        layer += numbers.get(a).of((int) key) * layers.stride(a);
        step = (int) (key >> 32);
      }
      return layer;
    }
  }

  private Map<String, Boolean> chosenOrders() {
    Map<String, Boolean> chosen = new HashMap<>();
    source
        .options()
        .ordered()
        .forEach(
            (name, ordered) -> {
              Optional<String> aspect =
                  aspects.contains(name)
                      ? Optional.of(name)
                      : aspects.stream().filter(name::equalsIgnoreCase).findFirst();
              chosen.put(
                  aspect.orElseThrow(
                      () ->
                          source.error(
                              Message.of(
                                  setting(ordered ? "ordered" : "unordered"),
                                  " names '"
                                      + name
                                      + "', but its aspects are: "
                                      + String.join(", ", aspects)
                                      + "."))),
                  ordered);
            });
    return chosen;
  }

  private Numbering number(int aspect, boolean ordered, boolean strict) {
    Ids ids = elements(aspect);
    if (ids.size() == 0) {
      ids.code(0);
    }
    int[] codes = ids.codesInFileOrder();
    if (!ordered || ids.hasLabels()) {
      return new Numbering(ids, codes, source);
    }
    String name = aspects.get(aspect);
    List<String> names = Arrays.stream(codes).mapToObj(ids::name).toList();
    int[] order =
        strict
            ? NameOrder.of(
                names,
                ids.isAllDeclared(),
                date -> refuseDate(name, date),
                guess -> warnOfOrder(name, names, guess))
            : NameOrder.of(names, ids.isAllDeclared(), date -> {}, guess -> {});
    return new Numbering(ids, Arrays.stream(order).map(i -> codes[i]).toArray(), source);
  }

  private void refuseDate(String aspect, String date) {
    String readings =
        Character.isLetter(date.charAt(0))
            ? "end in a day or in a year"
            : "be day first or month first";
    throw source.error(
        Message.of(
            "the dates in '"
                + aspect
                + "', such as "
                + date
                + ", may "
                + readings
                + ", and the order of layers depends on it. Write them as 2024-01-31, or give ",
            setting("unordered", aspect),
            "."));
  }

  private void warnOfOrder(String aspect, List<String> names, int[] order) {
    source.warn(
        "the names in '"
            + aspect
            + "' do not settle their order, which is taken to be "
            + Arrays.stream(order)
                .limit(SHOWN_NAMES)
                .mapToObj(names::get)
                .collect(Collectors.joining(", "))
            + (order.length > SHOWN_NAMES ? " and so on" : "")
            + ". If that is wrong, use numbers, or dates like 2024-01-31.");
  }
}
