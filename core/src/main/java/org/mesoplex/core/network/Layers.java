package org.mesoplex.core.network;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.random.Seed;

/**
 * The layers that some aspects span. A layer picks one element of every aspect.
 *
 * <p>Layers are numbered lexicographically, ordered aspects first. So each <em>class</em> (the
 * layers that agree on every ordered aspect) is a run of {@link #classSize()} numbers, and no
 * number changes when the first ordered aspect grows. Takes memory per aspect, not per layer.
 * Immutable.
 */
public final class Layers {
  private final List<Aspect> aspects;
  private final List<Names> elements;
  private final int[] strides;
  private final int count;
  private final int classSize;

  private Layers(List<Aspect> aspects, List<Names> elements) {
    this.aspects = List.copyOf(aspects);
    this.elements = List.copyOf(elements);
    requireConsistent(aspects, elements);
    strides = new int[aspects.size()];
    classSize = assignStrides(false, 1);
    count = assignStrides(true, classSize);
  }

  private static void requireConsistent(List<Aspect> aspects, List<Names> elements) {
    if (aspects.isEmpty()) {
      throw new InputException("At least one aspect is needed, such as {name: layer, size: 1}.");
    }
    Set<String> seen = new HashSet<>();
    for (int a = 0; a < aspects.size(); a++) {
      String name = aspects.get(a).name();
      if (!seen.add(name)) {
        throw new InputException("Two aspects are named '" + name + "'. Rename one.");
      }
      if (elements.get(a).size() != aspects.get(a).size()) {
        throw new IllegalArgumentException("Aspect '" + name + "' needs one name per element.");
      }
    }
  }

  private int assignStrides(boolean ordered, int first) {
    long stride = first;
    for (int a = aspects.size() - 1; a >= 0; a--) {
      if (aspects.get(a).ordered() == ordered) {
        strides[a] = (int) stride;
        stride *= aspects.get(a).size();
        if (stride > Integer.MAX_VALUE) {
          throw new InputException(
              "The aspects span more than 2^31 - 1 layers. Make them smaller.");
        }
      }
    }
    return (int) stride;
  }

  public static Layers of(Aspect... aspects) {
    return of(List.of(aspects));
  }

  /** Returns the layers of these aspects, with elements named by their numbers. */
  public static Layers of(List<Aspect> aspects) {
    return new Layers(aspects, aspects.stream().map(a -> Names.numbered(a.size())).toList());
  }

  /** Returns the layers of these aspects, with one list of element names per aspect. */
  public static Layers named(List<Aspect> aspects, List<Names> elements) {
    return new Layers(aspects, elements);
  }

  public int count() {
    return count;
  }

  public List<Aspect> aspects() {
    return aspects;
  }

  public Aspect aspect(int aspect) {
    return aspects.get(aspect);
  }

  /** Returns the position of the aspect with this name, or throws an error that lists them. */
  public int aspectNamed(String name) {
    List<String> names = aspects.stream().map(Aspect::name).toList();
    if (!names.contains(name)) {
      throw new InputException(
          "There is no aspect '" + name + "'. The aspects are: " + String.join(", ", names) + ".");
    }
    return names.indexOf(name);
  }

  /** Returns the position of the first ordered aspect, along which streams run, or -1. */
  public int firstOrdered() {
    return IntStream.range(0, aspects.size())
        .filter(a -> aspect(a).ordered())
        .findFirst()
        .orElse(-1);
  }

  /**
   * Returns {@link #firstOrdered()}, or throws the error for a plugin that needs such an aspect.
   */
  public int requireOrdered() {
    if (firstOrdered() < 0) {
      throw new InputException("it needs an ordered aspect. Mark one with 'ordered: true'.");
    }
    return firstOrdered();
  }

  /**
   * Returns, for each of these aspects, its position among as many others. Those that share a name
   * are paired, and then the rest in order.
   */
  public int[] aspectsIn(Layers other) {
    List<String> names = aspects.stream().map(Aspect::name).toList();
    List<String> wanted = other.aspects.stream().map(Aspect::name).toList();
    if (names.size() != wanted.size()) {
      throw new InputException(
          "Both need the same aspects, but have " + wanted + " and " + names + ".");
    }
    PrimitiveIterator.OfInt spare =
        IntStream.range(0, wanted.size()).filter(a -> !names.contains(wanted.get(a))).iterator();
    return names.stream()
        .mapToInt(name -> wanted.contains(name) ? wanted.indexOf(name) : spare.nextInt())
        .toArray();
  }

  public Names elements(int aspect) {
    return elements.get(aspect);
  }

  /** Returns the number of layers that agree on every ordered aspect. */
  public int classSize() {
    return classSize;
  }

  /** Returns by how much a layer's number grows with one step along an aspect. */
  public int stride(int aspect) {
    return strides[aspect];
  }

  /** Returns which element of an aspect a layer picks. */
  public int coordinate(int layer, int aspect) {
    return layer / strides[aspect] % aspects.get(aspect).size();
  }

  /** Returns the layer that picks these elements, one per aspect. */
  public int layer(int... coordinates) {
    if (coordinates.length != strides.length) {
      throw new IllegalArgumentException("A layer needs " + strides.length + " coordinates.");
    }
    int layer = 0;
    for (int a = 0; a < strides.length; a++) {
      layer += Objects.checkIndex(coordinates[a], aspects.get(a).size()) * strides[a];
    }
    return layer;
  }

  /** Returns the layer that equals {@code layer} but for its element of one aspect. */
  public int moved(int layer, int aspect, int coordinate) {
    Objects.checkIndex(coordinate, aspects.get(aspect).size());
    return layer + (coordinate - coordinate(layer, aspect)) * strides[aspect];
  }

  /** Returns the child of a seed for a layer. It stays the same when any aspect grows. */
  public Seed derive(Seed seed, int layer) {
    Seed child = seed;
    for (int a = 0; a < strides.length; a++) {
      child = child.derive(coordinate(layer, a));
    }
    return child;
  }

  /** Returns a layer as messages show it, such as {@code time=3, layer=work}. */
  public String describe(int layer) {
    return IntStream.range(0, strides.length)
        .mapToObj(a -> aspect(a).name() + "=" + elements(a).get(coordinate(layer, a)))
        .collect(Collectors.joining(", "));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Layers that
        && aspects.equals(that.aspects)
        && elements.equals(that.elements);
  }

  @Override
  public int hashCode() {
    return Objects.hash(aspects, elements);
  }

  @Override
  public String toString() {
    return aspects.toString();
  }
}
