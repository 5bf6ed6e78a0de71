package org.mesoplex.edges;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.EdgeWrapper;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.model.WrappingSampler;
import org.mesoplex.core.network.EdgeShape;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.edges.internal.events.EventChain;
import org.mesoplex.edges.internal.events.EventProcess;
import org.mesoplex.edges.internal.events.HawkesProcess;
import org.mesoplex.edges.internal.events.RenewalProcess;

/**
 * Turns the wrapped model's edges into timestamped events. Element t of the first ordered aspect
 * covers the time [t, t + 1); without such an aspect, every layer covers [0, 1). Events come sorted
 * by pair and then by time, and inherit their edge's weight. O(edges + events) a layer. Immutable.
 */
@Plugin(
    name = "bursty",
    description = "Wraps a model, and turns its edges into timestamped events that come in bursts.")
public record Bursty(
    @Param(description = "The model that says which pairs are in contact.") EdgeModel base,
    @Param(
            description =
                "Renewal has independent Weibull gaps. In hawkes, each event triggers more, also in"
                    + " later layers.",
            defaultValue = "renewal")
        Timing process,
    @Param(
            description =
                "The events of an edge in one time step; for hawkes, those that nothing triggered.",
            min = 0,
            max = 1e9)
        PerLayer rate,
    @Param(
            key = "shape",
            description = "For renewal, the Weibull shape: below 1 is bursty, 1 is Poisson.",
            min = 0.1,
            max = 100)
        @Nullable Double weibullShape,
    @Param(
            description = "For hawkes, the mean number of events that one triggers; below 1.",
            min = 0)
        @Nullable Double branching,
    @Param(
            description = "For hawkes, the rate at which an event's effect fades.",
            min = 1e-9,
            max = 1e9)
        @Nullable Double decay)
    implements EdgeWrapper {

  /** How the events of one pair follow one another. */
  public enum Timing {
    /** Weibull gaps of mean 1 / rate, started at stationarity, while the pair stays an edge. */
    RENEWAL,
    /**
     * The intensity is the rate while the pair is an edge, plus branching · decay · exp(-decay ·
     * age) for each earlier event. A burst ends when one of its nodes is absent.
     */
    HAWKES
  }

  public Bursty {
    if (base.shape().timestamped()) {
      throw new InputException("the wrapped model already has events. Use 'bursty' once.");
    }
    if (base.shape().interlayer()) {
      throw new InputException(
          "an event lies in one time step, but the wrapped model has edges between layers. Keep its"
              + " edges within layers.");
    }
    if (process == Timing.RENEWAL && (weibullShape == null || branching != null || decay != null)) {
      throw new InputException(
          "renewal needs 'shape'; 'branching' and 'decay' need 'process: hawkes'.");
    }
    if (process == Timing.HAWKES && (weibullShape != null || branching == null || decay == null)) {
      throw new InputException("hawkes needs 'branching' and 'decay', and takes no 'shape'.");
    }
    if (branching != null && branching >= 1) {
      throw new InputException(
          "with a branching of "
              + branching
              + ", each event triggers at least one more on average, and their rate grows without"
              + " bound. Make it less than 1.");
    }
  }

  /** Returns the model with {@link Timing#RENEWAL} events. */
  public static Bursty renewal(EdgeModel base, double rate, double shape) {
    return new Bursty(base, Timing.RENEWAL, PerLayer.of(rate), shape, null, null);
  }

  /** Returns the model with {@link Timing#HAWKES} events. */
  public static Bursty hawkes(EdgeModel base, double rate, double branching, double decay) {
    return new Bursty(base, Timing.HAWKES, PerLayer.of(rate), null, branching, decay);
  }

  @Override
  public EdgeShape shape() {
    return new EdgeShape(false, base.shape().weighted(), true);
  }

  @Override
  public String advice() {
    return "In a small network, bursts make the number of events vary widely by chance. Otherwise: "
        + base.advice();
  }

  @Override
  public Optional<String> whyNoOverlap() {
    return Optional.empty();
  }

  @Override
  public EdgeSampler prepare(EdgeContext context) {
    Layers layers = context.layers();
    IntToDoubleFunction rates = rate.over(layers, "rate");
    EventProcess law =
        weibullShape != null
            ? new RenewalProcess(weibullShape)
            : new HawkesProcess(requireNonNull(branching), requireNonNull(decay));
    return new WrappingSampler(
            layers,
            context.prepare(base),
            layers.firstOrdered(),
            () -> new EventChain(context, law, rates))
        .withGrowth(layer -> rates.applyAsDouble(layer) * law.eventsPerRate());
  }
}
