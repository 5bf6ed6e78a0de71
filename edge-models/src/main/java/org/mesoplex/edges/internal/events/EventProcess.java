package org.mesoplex.edges.internal.events;

import java.util.function.DoubleConsumer;
import org.mesoplex.core.random.RandomStream;

/** The events of one pair of nodes in one time step. Its whole past is one number. Immutable. */
public interface EventProcess {
  /** The state of a pair whose past no longer matters. */
  double NO_PAST = -1;

  /** Draws the events, as increasing times in [0, 1), and returns the state for the next step. */
  double step(double state, double rate, RandomStream random, DoubleConsumer events);

  /** Tells whether a pair can have events after it has ceased to be an edge. */
  boolean outlastsEdge();

  /** Returns the mean number of events that a rate of 1 causes within its own step. */
  double eventsPerRate();

  /** Returns the mean number of events that a state adds to those of the rate, over all states. */
  double eventsFrom(double state);
}
