package org.mesoplex.nullmodels;

import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.NullContext;
import org.mesoplex.core.model.Support;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.core.random.RandomStream;
import org.mesoplex.core.random.Seed;

/**
 * At each step of the first ordered aspect, each label leaves with probability {@code death} and
 * Poisson({@code birth}) new ones join, conditioned on leaving a label. All layers at one time have
 * one support, and no label returns. Takes O(labels) a step. Immutable.
 */
@Plugin(
    name = "birth-death",
    description =
        "Labels leave and new ones join, along the first ordered aspect. It starts with sets"
            + " labels, by default birth / death.")
public record BirthDeath(
    @Param(description = "The mean number of new labels in a step.", min = 0, max = Sets.MAX)
        double birth,
    @Param(description = "The probability that a label leaves in a step.", min = 0, max = 1)
        double death)
    implements Support {
  public BirthDeath {
    if (birth == 0 && death == 1) {
      throw new InputException(
          "with death 1 and birth 0, no label is left after the first layer. Raise birth or lower"
              + " death.");
    }
  }

  /** Returns the size to which the support tends on average, where an empty one is rare. */
  public double meanSize() {
    return birth / death;
  }

  /** Returns the mean number of steps for which a label stays, where an empty support is rare. */
  public double meanLifetime() {
    return 1 / death;
  }

  /** Returns the probability that a label stays for exactly this many steps, which is geometric. */
  public double lifetimeProbability(int steps) {
    return steps < 1 ? 0 : StrictMath.pow(1 - death, steps - 1) * death;
  }

  @Override
  public IntFunction<int[]> prepare(NullContext context, OptionalInt sets) {
    int aspect = context.layers().requireOrdered();
    Population population = new Population(sets.orElseGet(this::defaultStart), context.seed());
    return layer -> population.at(context.layers().coordinate(layer, aspect));
  }

  private int defaultStart() {
    if (!(meanSize() >= 0.5 && meanSize() <= Sets.MAX)) {
      throw new InputException(
          "birth / death = "
              + birth
              + " / "
              + death
              + " rounds to no number of labels from 1 to 10^7. Give null-model.sets, the number to"
              + " start with.");
    }
    return (int) Math.round(meanSize());
  }

  private final class Population {
    private final Seed seed;
    private int[] alive;
    private long nextLabel;
    private int time;

    Population(int start, Seed seed) {
      this.seed = seed;
      alive = IntStream.range(0, start).toArray();
      nextLabel = start;
    }

    int[] at(int wanted) {
      while (time < wanted) {
        step(seed.derive(++time).stream());
      }
      return alive.clone();
    }

    private void step(RandomStream random) {
      double logAllDie = alive.length * StrictMath.log(death);
      double someSurviveIfAnyLeft =
          StrictMath.expm1(logAllDie) / StrictMath.expm1(logAllDie - birth);
      int[] survivors = {};
      long born;
      if (random.bernoulli(someSurviveIfAnyLeft)) {
        survivors = Subsets.nonEmpty(alive.length, -StrictMath.log(death), random);
        born = random.poisson(birth);
      } else {
        born = 1 + random.poisson(birth - Subsets.arrivalBefore(birth, random));
      }
      if (survivors.length + born > 2 * Sets.MAX || nextLabel + born > Integer.MAX_VALUE) {
        throw new InputException(
            "the labels run out at step " + time + ". Lower birth, or raise death.");
      }
      int[] next = new int[survivors.length + (int) born];
      for (int k = 0; k < next.length; k++) {
        next[k] = k < survivors.length ? alive[survivors[k]] : (int) nextLabel++;
      }
      alive = next;
    }
  }
}
