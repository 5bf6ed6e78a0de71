package org.mesoplex.dependencies.events;

import org.mesoplex.core.model.Event;
import org.mesoplex.core.model.EventModel;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/**
 * At one time, the members of a community draw from the null distribution without it. Immutable.
 */
@Plugin(name = "death", description = "A community ends, and its members scatter.")
public record Death(
    @Param(description = Times.DESCRIPTION, min = 1) int time,
    @Param(description = "The community's label.", min = 0) int label)
    implements EventModel {
  @Override
  public void schedule(Step step) {
    if (step.time() == time) {
      step.add(Event.death(time, label));
    }
  }

  @Override
  public int lastTime() {
    return time;
  }
}
