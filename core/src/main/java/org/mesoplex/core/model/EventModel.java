package org.mesoplex.core.model;

import org.mesoplex.core.InputException;
import org.mesoplex.core.plugin.PluginKind;
import org.mesoplex.core.random.RandomStream;

/**
 * Says when communities merge, split, begin or end. It sees the labels of the null distribution and
 * not their members, so each node's label can still be drawn on its own. Immutable.
 */
@PluginKind("event")
@FunctionalInterface
public interface EventModel {
  /**
   * Adds the events of a time step, if there are any. It is asked for steps 1, 2 and so on.
   *
   * @throws InputException if the settings do not fit the labels of that step
   */
  void schedule(Step step);

  /** Returns the latest step that its settings name, which the model must reach, or 0. */
  default int lastTime() {
    return 0;
  }

  /** One step along the first ordered aspect. Mesoplex implements it, and may add methods. */
  interface Step {
    int time();

    /**
     * Returns, in increasing order, the labels that the null distribution could draw one step
     * earlier, as the events of this step have left them so far.
     */
    int[] labels();

    /** Returns this model's stream for this step. */
    RandomStream random();

    /** Returns the next unused label, a new one on each call. */
    int freshLabel();

    /**
     * Lets an event of this time happen, after those added before.
     *
     * @throws InputException if it names a label that never existed, or has ended
     */
    void add(Event event);
  }
}
