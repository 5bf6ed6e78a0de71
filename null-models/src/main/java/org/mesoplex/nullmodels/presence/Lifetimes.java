package org.mesoplex.nullmodels.presence;

import org.mesoplex.core.InputException;
import org.mesoplex.core.model.ModelContext;
import org.mesoplex.core.model.PresenceModel;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.core.random.Seed;

/**
 * Each node comes and goes as a Markov chain along the ordered aspect, which starts from its
 * stationary share {@code arrive / (arrive + leave)}. A node is in all layers of a step or in none.
 * O(1) a state node. Immutable.
 */
@Plugin(
    name = "lifetimes",
    description = "Nodes arrive and leave over time, and keep their community while away.")
public record Lifetimes(
    @Param(
            description = "The probability, per step, that an absent node arrives.",
            positive = true,
            max = 1,
            hint = "The share of nodes that are present is arrive / (arrive + leave).")
        double arrive,
    @Param(description = "The probability, per step, that a present node leaves.", min = 0, max = 1)
        double leave)
    implements PresenceModel {
  @Override
  public Rule prepare(ModelContext context) {
    Layers layers = context.layers();
    if (layers.firstOrdered() < 0) {
      throw new InputException(
          "lifetimes run along an ordered aspect. Mark one with 'ordered: true', or give 'presence'"
              + " a probability.");
    }
    int layersPerStep = layers.stride(layers.firstOrdered());
    Seed seed = context.seed();
    return (node, layer, before) -> {
      int time = layer / layersPerStep;
      double probability = time == 0 ? arrive / (arrive + leave) : before ? 1 - leave : arrive;
      return seed.uniform((long) time << 32 | node) < probability;
    };
  }
}
