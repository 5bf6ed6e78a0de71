package org.mesoplex.detection.infer;

import java.util.Optional;
import org.mesoplex.core.InputException;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.GroundTruth;
import org.mesoplex.core.detect.Likelihood;
import org.mesoplex.core.detect.Oracle;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.detection.internal.graph.StateGraph;
import org.mesoplex.detection.internal.infer.likelihood.TrueLaw;
import org.mesoplex.detection.internal.infer.prior.TruePrior;
import org.mesoplex.detection.internal.infer.report.PlantedChain;

/**
 * The sampler of {@link Infer}, given the true parameters and started from the planted partition.
 * Where it knows the law of both labels and edges, its result estimates the most that any method
 * can recover. It is a yardstick for experiments, not a method.
 *
 * <p>It takes the copying probabilities and null distributions from the truth, and fits the
 * likelihood's parameters to the planted partition. It knows {@code dcsbm}, {@code sbm}, and any
 * edge model that is a {@link Likelihood}. Elsewhere it takes the nearest law that it has, and
 * {@link #whyNoCeiling} says what that misses. Immutable.
 */
@Plugin(
    name = "oracle",
    description =
        "For experiments only, and not a method: infer's sampler, told the true parameters and"
            + " started from the planted partition. It shows the best possible.")
public record PlantedOracle(
    @Param(
            description = Infer.SWEEPS,
            defaultValue = "" + Inference.DEFAULT_SWEEPS,
            min = 2,
            max = Infer.MOST_SWEEPS)
        int sweeps)
    implements Oracle {

  public PlantedOracle {
    Infer.requireSweeps(sweeps);
  }

  /** Makes the oracle that averages 100 sweeps. */
  public PlantedOracle() {
    this(Inference.DEFAULT_SWEEPS);
  }

  @Override
  public Detector given(GroundTruth truth) {
    return (network, context) -> {
      if (!truth.planted().stateNodes().equals(network.stateNodes())) {
        throw new InputException("The oracle was given the truth of another network.");
      }
      Detection found =
          new PlantedChain(truth, StateGraph.of(network), context)
              .sample(sweeps)
              .withNote(
                  "This is an oracle: it was told the planted partition and the true parameters.");
      return whyNoCeiling(truth)
          .map(reason -> found.withNote("Its result is no ceiling, because " + reason + "."))
          .orElse(found);
    };
  }

  @Override
  public Optional<String> whyNoCeiling(GroundTruth truth) {
    return TruePrior.shortfall(truth)
        .or(() -> Optional.ofNullable(TrueLaw.of(truth.edges()).shortfall()));
  }
}
