package org.mesoplex.core.detect;

import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.core.plugin.PluginKind;

/**
 * A measure of how well two labellings of the same state nodes agree. It is taken in each layer and
 * over all layers at once, and reported as {@code mean_KEY} and {@code multilayer_KEY}. Immutable.
 */
@PluginKind("score")
public interface Score {
  /**
   * Returns a finite value, which is at its best where the labellings match.
   *
   * @param table counts at least one state node; rows are planted communities, columns found ones
   */
  double of(Contingency table);

  /** Returns its name in results. Parameters that change its meaning should change the key. */
  default String key() {
    return Declarations.nameOf(this).replace('-', '_');
  }

  /** Tells whether lower values are better. */
  default boolean isDistance() {
    return false;
  }
}
