package org.mesoplex.dependencies.events;

import java.util.List;
import java.util.Set;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.Event;
import org.mesoplex.core.model.EventModel;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/** At one time, the members of several communities all take the first one's label. Immutable. */
@Plugin(name = "merge", description = "Several communities become the first of them.")
public record Merge(
    @Param(description = Times.DESCRIPTION, min = 1) int time,
    @Param(description = "Their labels, at least two.", min = 0) List<Integer> labels)
    implements EventModel {
  public Merge {
    labels = List.copyOf(labels);
    if (labels.size() < 2 || Set.copyOf(labels).size() < labels.size()) {
      throw new InputException(
          "a merge needs at least two labels, each once, like [0, 1]; got " + labels + ".");
    }
  }

  @Override
  public void schedule(Step step) {
    if (step.time() == time) {
      step.add(Event.merge(time, labels));
    }
  }

  @Override
  public int lastTime() {
    return time;
  }
}
