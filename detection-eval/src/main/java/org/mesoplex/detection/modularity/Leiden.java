package org.mesoplex.detection.modularity;

import org.mesoplex.core.InputException;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/**
 * Our best optimiser of {@link Modularity}. It starts from several partitions, crosses them, and
 * improves the result by Leiden refinement, annealing, moves of many copies of a node at once and
 * relabelling between layers. Time and memory grow with edges plus state nodes.
 */
@Plugin(
    name = "leiden",
    description =
        "Maximises multilayer modularity: Leiden refinement, annealing, and moves across layers.")
public record Leiden(
    @Param(description = Modularity.OMEGA, defaultValue = "1") Coupling omega,
    @Param(description = Modularity.GAMMA, defaultValue = "1") Resolution gamma,
    @Param(
            description = "Searches to combine. More take longer, and may reach higher modularity.",
            defaultValue = "1",
            min = 1)
        int effort)
    implements Detector {

  public Leiden {
    if (effort < 1) {
      throw new InputException("effort must be at least 1, got " + effort + ".");
    }
  }

  public Leiden(double omega, double gamma) {
    this(Coupling.of(omega), Resolution.of(gamma), 1);
  }

  @Override
  public Detection detect(Network network, DetectionContext context) {
    Objective objective = new Objective(network, new Modularity(omega, gamma));
    return objective.report(new LeidenSearch(objective, context).run(effort));
  }
}
