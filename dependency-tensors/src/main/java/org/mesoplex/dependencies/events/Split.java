package org.mesoplex.dependencies.events;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.Event;
import org.mesoplex.core.model.EventModel;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/**
 * At one time, each member of a community draws its side. All but the first get fresh labels.
 * Immutable.
 */
@Plugin(name = "split", description = "A community splits. The first part keeps its label.")
public record Split(
    @Param(description = Times.DESCRIPTION, min = 1) int time,
    @Param(description = "The community's label.", min = 0) int label,
    @Param(
            description = "The parts' expected sizes, in proportion. Without it, halves.",
            min = 1e-6,
            max = 1e6)
        @Nullable List<Double> shares)
    implements EventModel {
  public Split {
    shares = shares == null ? null : List.copyOf(shares);
    if (shares != null && shares.size() < 2) {
      throw new InputException(
          "a split needs a share for each part, like [0.7, 0.3]; got " + shares + ".");
    }
  }

  /** Makes a split into halves. */
  public Split(int time, int label) {
    this(time, label, null);
  }

  @Override
  public void schedule(Step step) {
    if (step.time() == time) {
      List<Double> parts = shares == null ? List.of(1.0, 1.0) : shares;
      double total = parts.stream().reduce(0.0, Double::sum);
      List<Double> leaving = parts.stream().skip(1).map(share -> share / total).toList();
      step.add(
          Event.split(
              time,
              label,
              Stream.generate(step::freshLabel).limit(leaving.size()).toList(),
              leaving));
    }
  }

  @Override
  public int lastTime() {
    return time;
  }
}
