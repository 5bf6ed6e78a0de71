package org.mesoplex.edges.internal.events;

import java.util.function.DoubleConsumer;
import org.mesoplex.core.random.RandomStream;

/**
 * A Hawkes process with an exponential kernel, as a branching process: each event has
 * Poisson(branching) children after exponential delays. Those have no memory, so the state is the
 * number of children still to come, and a burst ends without any cut-off.
 */
public final class HawkesProcess implements EventProcess {
  private final double branching;
  private final double decay;
  private final double eventsPerChild;

  public HawkesProcess(double branching, double decay) {
    this.branching = branching;
    this.decay = decay;
    eventsPerChild = -StrictMath.expm1(-decay * (1 - branching)) / (1 - branching);
  }

  @Override
  public double step(double state, double rate, RandomStream random, DoubleConsumer events) {
    double pending = Math.max(0, state);
    double intensity = rate + decay * pending;
    for (double time = random.exponential() / intensity;
        time < 1;
        time += random.exponential() / intensity) {
      events.accept(time);
      if (pending > 0 && random.nextDouble() * intensity >= rate) {
        pending--;
      }
      pending += (double) random.poisson(branching);
      intensity = rate + decay * pending;
    }
    return pending > 0 ? pending : NO_PAST;
  }

  @Override
  public boolean outlastsEdge() {
    return true;
  }

  @Override
  public double eventsPerRate() {
    return 1
        + branching * Math.max(0, 1 / (1 - branching) - eventsPerChild / (decay * (1 - branching)));
  }

  @Override
  public double eventsFrom(double state) {
    return Math.max(0, state) * eventsPerChild;
  }
}
