package org.mesoplex.core.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;

/**
 * Distinct names for the numbers 0 to {@code size() - 1}. Immutable. Both directions are looked up
 * in O(1).
 */
public final class Names {
  private final int size;
  private final List<String> names;
  private final Map<String, Integer> index;

  private Names(int size, List<String> names, Map<String, Integer> index) {
    this.size = size;
    this.names = names;
    this.index = index;
  }

  /** Returns the names "0", "1" and so on, which take no memory. */
  public static Names numbered(int size) {
    return new Names(size, List.of(), Map.of());
  }

  /** Returns the given names, which must differ from one another. */
  public static Names of(List<String> names) {
    if (IntStream.range(0, names.size()).allMatch(i -> number(names.get(i)) == i)) {
      return numbered(names.size());
    }
    Map<String, Integer> index = new HashMap<>();
    for (String name : names) {
      if (index.put(name, index.size()) != null) {
        throw new InputException("The name '" + name + "' stands twice. Names must differ.");
      }
    }
    return new Names(names.size(), List.copyOf(names), index);
  }

  public int size() {
    return size;
  }

  /** Tells whether every name is its own number. */
  public boolean isNumbered() {
    return names.isEmpty();
  }

  public String get(int number) {
    Objects.checkIndex(number, size);
    return isNumbered() ? Integer.toString(number) : names.get(number);
  }

  /** Returns the number of a name, or -1 if there is no such name. */
  public int indexOf(String name) {
    if (!isNumbered()) {
      return index.getOrDefault(name, -1);
    }
    long number = number(name);
    return number < size ? (int) number : -1;
  }

  private static long number(String name) {
    if (name.isEmpty() || name.length() > 10 || (name.charAt(0) == '0' && name.length() > 1)) {
      return -1;
    }
    return name.chars().allMatch(c -> c >= '0' && c <= '9') ? Long.parseLong(name) : -1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Names that && size == that.size && names.equals(that.names);
  }

  @Override
  public int hashCode() {
    return 31 * size + names.hashCode();
  }

  @Override
  public String toString() {
    return isNumbered() ? "0.." + (size - 1) : names.toString();
  }
}
