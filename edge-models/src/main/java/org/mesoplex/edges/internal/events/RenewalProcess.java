package org.mesoplex.edges.internal.events;

import java.util.function.DoubleConsumer;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;
import org.mesoplex.core.random.RandomStream;

/**
 * Independent Weibull gaps. The state is the wait for the next event, in mean gaps, so a rate that
 * changes between steps stretches time. FastMath is plain Java, and so the same everywhere.
 */
public final class RenewalProcess implements EventProcess {
  private final double inverseShape;

  /** The logarithm of the scale at which the mean gap is 1. */
  private final double logScale;

  public RenewalProcess(double shape) {
    inverseShape = 1 / shape;
    logScale = -Gamma.logGamma(1 + inverseShape);
  }

  @Override
  public double step(double state, double rate, RandomStream random, DoubleConsumer events) {
    // At stationarity the wait has density exp(-(x / scale)^shape): a power of a Gamma variable.
    double wait = state == NO_PAST ? stretch(random.logOfGamma(inverseShape)) : state;
    while (wait < rate) {
      events.accept(wait / rate);
      wait += stretch(FastMath.log(random.exponential()));
    }
    return wait - rate;
  }

  private double stretch(double logarithm) {
    return FastMath.exp(logScale + inverseShape * logarithm);
  }

  @Override
  public boolean outlastsEdge() {
    return false;
  }

  @Override
  public double eventsPerRate() {
    return 1;
  }

  @Override
  public double eventsFrom(double state) {
    return 0;
  }
}
