package org.mesoplex.dependencies.events;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.Event;
import org.mesoplex.core.model.EventModel;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/**
 * At each step, each label in turn starts at most one event, with the given probabilities. A merge
 * takes it into a partner, chosen uniformly among the labels of that step that have not ended. The
 * last of them neither merges nor dies. Immutable.
 */
@Plugin(name = "random", description = "Merges, splits, births and deaths at random times.")
public record RandomEvents(
    @Param(
            description = "The probability, per community and step, that it merges into another.",
            defaultValue = "0",
            min = 0,
            max = 1)
        double merge,
    @Param(
            description = "The probability that it splits in halves.",
            defaultValue = "0",
            min = 0,
            max = 1)
        double split,
    @Param(
            description = "The probability that it brings about a birth.",
            defaultValue = "0",
            min = 0,
            max = 1)
        double birth,
    @Param(description = "The probability that it dies.", defaultValue = "0", min = 0, max = 1)
        double death,
    @Param(description = Birth.SHARE, positive = true, max = 0.99) @Nullable Double share)
    implements EventModel {
  /** Splits and births grow the labels exponentially, and each costs time in every later layer. */
  private static final int MOST_LABELS = 100_000;

  public RandomEvents {
    double total = merge + split + birth + death;
    if (total > 1 + 1e-9) {
      throw new InputException(
          "a community starts at most one event a step, so merge, split, birth and death must sum"
              + " to at most 1.");
    }
  }

  /** Makes merges and splits alone. */
  public RandomEvents(double merge, double split) {
    this(merge, split, 0, 0, null);
  }

  @Override
  public void schedule(Step step) {
    int[] labels = step.labels();
    if (labels.length > MOST_LABELS && split + birth > 0) {
      throw new InputException(
          "random events have more than "
              + MOST_LABELS
              + " communities at time "
              + step.time()
              + ". Lower split and birth, or raise merge and death.");
    }
    IntArrayList left = new IntArrayList(labels);
    for (int label : labels) {
      double draw = step.random().nextDouble();
      if (draw < merge + death) {
        end(step, label, left, draw < merge);
      } else if (draw < merge + death + split) {
        step.add(Event.split(step.time(), label, List.of(step.freshLabel()), List.of(0.5)));
      } else if (draw < merge + death + split + birth) {
        step.add(Birth.at(step, share));
      }
    }
  }

  private static void end(Step step, int label, IntArrayList left, boolean merges) {
    if (left.size() > 1) {
      left.rem(label);
      step.add(
          merges
              ? Event.merge(
                  step.time(), List.of(left.getInt(step.random().nextInt(left.size())), label))
              : Event.death(step.time(), label));
    }
  }
}
