package org.mesoplex.edges.internal.rewire;

import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.model.Remark;

/** A share that rewiring aims at, and how far it has come. For one thread. */
final class Goal {
  /** Rewiring stops this close to the target, and closer to a small one. */
  private static final double CLOSE = 0.001;

  /** The user is told of a layer that ends further away. */
  private static final double TOLERANCE = 0.02;

  /** Goals compete by their relative gaps, but a tiny target must not outweigh the other. */
  private static final double LEAST_SCALE = 0.05;

  private final String name;
  private final double target;
  private final double weight;
  private double value;

  /** A target of NaN is no goal: it is always met. */
  Goal(String name, double target) {
    this.name = name;
    this.target = Double.isNaN(target) ? 0 : target;
    weight =
        Double.isNaN(target)
            ? 0
            : 1 / Math.max(LEAST_SCALE, target) / Math.max(LEAST_SCALE, target);
  }

  boolean exists() {
    return weight > 0;
  }

  void set(double now) {
    value = now;
  }

  void add(double change) {
    value += change;
  }

  boolean isMet() {
    return !exists()
        || Math.abs(value - target) <= Math.min(CLOSE, Math.max(target, CLOSE) * TOLERANCE);
  }

  /** Returns the weighted square of the gap that a change would leave. */
  double lossAfter(double change) {
    return weight * (value + change - target) * (value + change - target);
  }

  /** Returns how fast the loss falls as the value grows. */
  double pull() {
    return 2 * weight * (target - value);
  }

  void reportTo(EdgeSink sink) {
    if (exists() && Math.abs(value - target) > TOLERANCE) {
      sink.remark(
          new Remark(
              "'clustered' missed its "
                  + name
                  + " by over "
                  + TOLERANCE
                  + " in {count} of the layers, which reached {mean} on average. The degrees, the"
                  + " blocks or the kept edges allow no "
                  + (value < target ? "more." : "less."),
              1,
              value));
    }
  }
}
