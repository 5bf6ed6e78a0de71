package org.mesoplex.core.model;

import java.util.OptionalInt;
import java.util.function.IntFunction;

/**
 * The context of null distributions and supports. Any thread may use it. Mesoplex implements it,
 * and may add methods.
 */
public interface NullContext extends ModelContext {
  /** Returns the group to which the dependency structure assigns a layer, counted from 0. */
  int group(int layer);

  /** Prepares a support, with streams of its own and checks on what it returns. */
  IntFunction<int[]> prepare(Support support, OptionalInt sets);

  /** Prepares a wrapped null distribution, with streams of its own. */
  IntFunction<LabelDistribution> prepare(NullDistribution wrapped);

  /**
   * Returns a context with other random streams, as is needed to prepare two plugins of one name.
   */
  NullContext derive(String purpose);
}
