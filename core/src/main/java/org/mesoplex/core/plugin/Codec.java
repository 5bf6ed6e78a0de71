package org.mesoplex.core.plugin;

/**
 * The syntax of a parameter type, such as "a number or {@code auto}". See {@link ReadBy}. It keeps
 * no state: a new one is made for each use.
 */
public interface Codec<T> {
  /** Returns what users may write, such as "number or list". */
  String syntax();

  /** Reads a value, or throws {@link Setting#error}. */
  T read(Setting setting, Catalog catalog);

  /**
   * Returns the value as numbers, strings, booleans, paths, lists and maps that read back equal.
   */
  Object write(T value);
}
