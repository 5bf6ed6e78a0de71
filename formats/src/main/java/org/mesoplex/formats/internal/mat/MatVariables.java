package org.mesoplex.formats.internal.mat;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.Axes;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.Names;
import org.mesoplex.formats.internal.convert.Networks;
import org.mesoplex.formats.internal.text.Rows;

/** The variables of a MAT file, and the names that Mesoplex stores beside a network. */
final class MatVariables {
  static final String NODE_NAMES = "node_names";
  static final String LAYER_NAMES = "layer_names";
  static final String ASPECT_NAMES = "aspect_names";
  static final String ASPECT_ORDERED = "aspect_ordered";
  static final String DIRECTED = "layer_directed";
  static final String PRESENT = "node_present";

  static final String SIDES = "node_bipartite";

  /**
   * Marks a file whose diagonals hold twice the weight of an undirected loop. The first release
   * wrote the weight.
   */
  static final String DOUBLED = "loops_doubled";

  private static final Set<String> OWN =
      Set.of(
          SIDES, DOUBLED, NODE_NAMES, LAYER_NAMES, ASPECT_NAMES, ASPECT_ORDERED, DIRECTED, PRESENT);
  private static final int BYTES_PER_NODE = 100;

  final Source source;
  private final Map<String, MatArray> variables;

  MatVariables(Source source, Map<String, MatArray> variables) {
    this.source = source;
    this.variables = variables;
  }

  /**
   * Returns the variables that pass a test, among those that the user listed or else all but our
   * own.
   */
  Map<String, MatArray> all(Predicate<MatArray> test) {
    String given = source.options().variable();
    Map<String, MatArray> found = new LinkedHashMap<>();
    for (String name : given == null ? variables.keySet() : List.of(given.split("\\s*,\\s*", -1))) {
      MatArray array = variables.get(name);
      if (array != null && test.test(array) && (given != null || !OWN.contains(name))) {
        found.put(name, array);
      } else if (given != null) {
        return Map.of();
      }
    }
    return found;
  }

  Optional<MatArray.Dense> dense(String name) {
    return variables.get(name) instanceof MatArray.Dense dense
        ? Optional.of(dense)
        : Optional.empty();
  }

  /**
   * Returns the variable that the user named, or the only one that passes the first test that any
   * passes.
   */
  Map.Entry<String, MatArray> choose(
      String what, Message option, List<BiPredicate<String, MatArray>> tests) {
    String given = source.options().variable();
    for (BiPredicate<String, MatArray> test : tests) {
      List<Map.Entry<String, MatArray>> found =
          variables.entrySet().stream()
              .filter(
                  entry ->
                      given == null ? !OWN.contains(entry.getKey()) : given.equals(entry.getKey()))
              .filter(entry -> test.test(entry.getKey(), entry.getValue()))
              .toList();
      if (found.size() > 1) {
        throw source.error(
            Message.of(
                "both '"
                    + found.get(0).getKey()
                    + "' and '"
                    + found.get(1).getKey()
                    + "' may be "
                    + what
                    + ". Choose one with ",
                option,
                "."));
      }
      if (found.size() == 1) {
        return found.get(0);
      }
    }
    throw source.error(
        (given == null ? "no variable is " : "'" + given + "' is not ")
            + what
            + ". It has: "
            + variables.entrySet().stream()
                .map(entry -> Rows.quote(entry.getKey()) + " " + entry.getValue().dims())
                .collect(Collectors.joining(", "))
            + ".");
  }

  /**
   * Returns the sizes of the aspects that some dimensions span. A row or a column is one aspect.
   */
  List<Integer> sizes(List<Integer> dims) {
    int stated = strings(variables.get(ASPECT_NAMES)).size();
    if (stated > 1 && dims.size() <= stated) {
      return IntStream.range(0, stated).mapToObj(a -> a < dims.size() ? dims.get(a) : 1).toList();
    }
    List<Integer> sizes = dims.stream().filter(size -> size > 1).toList();
    return sizes.isEmpty() ? List.of(1) : sizes;
  }

  boolean hasNames() {
    return variables.containsKey(ASPECT_NAMES);
  }

  /** The nodes and layers of an array, as codes by their position in it. */
  record Grid(Axes axes, IntList nodes, IntList layers) {
    /** Returns the node of an entry in an array with a row for each node. */
    int nodeAt(int index) {
      return nodes.getInt(index % nodes.size());
    }

    int layerAt(int index) {
      return layers.getInt(index / nodes.size());
    }
  }

  /** Takes the stored names where they fit the sizes, and numbers from 0 otherwise. */
  Grid grid(int nodes, List<Integer> sizes) {
    return grid(nodes, sizes, variables.get(LAYER_NAMES));
  }

  Grid grid(int nodes, List<Integer> sizes, @Nullable MatArray givenNames) {
    source.requireHeap((double) nodes * BYTES_PER_NODE, "its " + nodes + " nodes");
    List<String> aspects = strings(variables.get(ASPECT_NAMES));
    Axes axes =
        new Axes(
            source, aspects.size() == sizes.size() ? aspects : Networks.aspectNames(sizes.size()));
    axes.requireRoom(sizes.stream().mapToDouble(size -> size).reduce(1, (a, b) -> a * b));
    List<MatArray> layerNames =
        givenNames instanceof MatArray.Cells cells ? cells.cells() : List.of();
    int[][] elements = new int[sizes.size()][];
    for (int a = 0; a < elements.length; a++) {
      MatArray names =
          a < layerNames.size() && layerNames.get(a) instanceof MatArray.Cells
              ? layerNames.get(a)
              : givenNames;
      elements[a] = axes.elements(a).declare(names(names, sizes.get(a)));
      int aspect = a;
      dense(ASPECT_ORDERED)
          .filter(flags -> flags.length() == sizes.size())
          .ifPresent(flags -> axes.ordered(aspect, flags.values().get(aspect) != 0));
    }
    int[] layers = new int[sizes.stream().reduce(1, (a, b) -> a * b)];
    int[] picked = new int[elements.length];
    for (int index = 0; index < layers.length; index++) {
      int rest = index;
      for (int a = 0; a < picked.length; a++) {
        picked[a] = elements[a][rest % sizes.get(a)];
        rest /= sizes.get(a);
      }
      layers[index] = axes.layer(picked);
    }
    int[] codes = axes.nodes().declare(names(variables.get(NODE_NAMES), nodes));
    return new Grid(axes, IntList.of(codes), IntList.of(layers));
  }

  private Names names(@Nullable MatArray array, int count) {
    List<String> names = strings(array);
    if (names.size() == count && Set.copyOf(names).size() == count && !names.contains("")) {
      return Names.of(names);
    }
    if (!names.isEmpty()) {
      source.note("its names do not fit its arrays, and are left out.");
    }
    return Names.numbered(count);
  }

  static List<String> strings(@Nullable MatArray array) {
    if (array instanceof MatArray.Text text) {
      return text.rows();
    }
    return array instanceof MatArray.Cells cells
        ? cells.cells().stream()
            .map(cell -> cell instanceof MatArray.Text text ? text.text() : "")
            .toList()
        : List.of();
  }
}
