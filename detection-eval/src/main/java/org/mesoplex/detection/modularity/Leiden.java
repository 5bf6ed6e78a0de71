package org.mesoplex.detection.modularity;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.mesoplex.core.InputException;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.core.random.Seed;
import org.mesoplex.detection.internal.graph.Couplings;

/**
 * Our best optimiser of {@link Modularity}. It starts from several partitions, crosses them, and
 * improves the result by Leiden refinement, annealing, moves of many copies of a node at once and
 * relabelling between layers. Time and memory grow with the edges and the state nodes that have
 * one. Immutable.
 */
@Plugin(
    name = "leiden",
    description =
        "Maximises multilayer modularity: Leiden refinement, annealing, and moves across layers.")
public record Leiden(
    @Param(description = Modularity.OMEGA + Leiden.AUTO, defaultValue = "1") Coupling omega,
    @Param(description = Modularity.GAMMA + Leiden.AUTO, defaultValue = "1") Resolution gamma,
    @Param(
            description = "Searches to combine. More take longer, and may reach higher modularity.",
            defaultValue = "1",
            min = 1)
        int effort)
    implements Detector {

  static final String AUTO = " auto chooses it from the data.";

  public Leiden {
    if (effort < 1) {
      throw new InputException("effort must be at least 1, got " + effort + ".");
    }
  }

  /**
   * Makes the detector of effort 1, with one coupling for all aspects and one resolution for all
   * layers.
   */
  public Leiden(double omega, double gamma) {
    this(Coupling.of(omega), Resolution.of(gamma), 1);
  }

  @Override
  public Detection detect(Network network, DetectionContext context) {
    Modularity given = new Modularity(omega, gamma);
    context.progress().report("preparing", 0, 2);
    Couplings couplings = Couplings.of(network);
    context.progress().report("preparing", 1, 2);
    if (!omega.isAuto() && !gamma.isAuto()) {
      return optimised(network, couplings, given, context);
    }
    // The choice has a fixed seed, so that runs share it and their modularities can be compared.
    Modularity chosen = SelfTuning.resolve(network, couplings, given, context.withSeed(Seed.of(0)));
    Detection found = optimised(network, couplings, chosen, context);
    List<String> settings = new ArrayList<>();
    for (Map.Entry<String, Double> entry : chosen.omega().byAspect().entrySet()) {
      if (!omega.byAspect().containsKey(entry.getKey())) {
        found = found.withFigure("omega_" + entry.getKey(), entry.getValue());
        settings.add("omega." + entry.getKey() + "=" + entry.getValue());
      }
    }
    if (gamma.isAuto()) {
      found = found.withFigure("gamma", chosen.gamma().values().get(0));
      settings.add("gamma=" + chosen.gamma().values().get(0));
    }

    return settings.isEmpty()
        ? found
        : found.withNote("Chose " + String.join(" and ", settings) + ".");
  }

  private Detection optimised(
      Network network, Couplings couplings, Modularity parameters, DetectionContext context) {
    Objective objective = new Objective(network, couplings, parameters);
    return objective.report(new LeidenSearch(objective, effort, context).run());
  }
}
