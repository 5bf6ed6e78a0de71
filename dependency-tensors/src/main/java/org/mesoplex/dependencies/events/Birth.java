package org.mesoplex.dependencies.events;

import org.jspecify.annotations.Nullable;
import org.mesoplex.core.model.Event;
import org.mesoplex.core.model.EventModel;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/** At one time, each node joins a new community with a probability. Immutable. */
@Plugin(name = "birth", description = "A new community takes a share of all nodes.")
public record Birth(
    @Param(description = Times.DESCRIPTION, min = 1) int time,
    @Param(description = SHARE, positive = true, max = 1) @Nullable Double share)
    implements EventModel {
  static final String SHARE =
      "The share of all nodes that a new community takes. Without it, that of an average"
          + " community.";

  @Override
  public void schedule(Step step) {
    if (step.time() == time) {
      step.add(at(step, share));
    }
  }

  static Event at(Step step, @Nullable Double share) {
    return Event.birth(
        step.time(), step.freshLabel(), share == null ? 1.0 / (step.labels().length + 1) : share);
  }

  @Override
  public int lastTime() {
    return time;
  }
}
