package org.mesoplex.core.internal.shared;

/**
 * A plugin that runs the user's code, and lists that code's parameters in its map {@code params}.
 * Each of them is also a key of the plugin, so that it can be set and swept by its bare name.
 */
public interface OwnParameters {
  /** The key of the map. */
  String KEY = "params";
}
