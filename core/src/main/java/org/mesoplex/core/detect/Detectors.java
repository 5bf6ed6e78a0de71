package org.mesoplex.core.detect;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.PluginException;
import org.mesoplex.core.Progress;
import org.mesoplex.core.Workers;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.core.plugin.PluginFaults;
import org.mesoplex.core.random.Seed;

/**
 * Runs detectors, and holds them to their contract. The checks take O(nodes x layers). Safe for any
 * thread.
 */
public final class Detectors {
  private Detectors() {}

  /**
   * Runs a detector once.
   *
   * @throws InputException if the detector refuses the network
   * @throws PluginException if it fails, or labels other state nodes than the network's
   * @throws DetectionTimeoutException if the context's time runs out
   */
  public static Detection run(Detector detector, Network network, DetectionContext context) {
    context.checkpoint();
    Detection found = PluginFaults.call(detector, () -> detector.detect(network, context));
    context.checkpoint();
    if (!found.partition().stateNodes().equals(network.stateNodes())) {
      throw PluginFaults.broke(detector, "did not label exactly the network's state nodes");
    }
    if (found.merit().isPresent() && Double.isNaN(found.merit().getAsDouble())) {
      throw PluginFaults.broke(detector, "gave its result a merit of NaN");
    }
    return found;
  }

  /**
   * Runs a detector several times in parallel, and returns the run of highest merit, the earliest
   * among equals. The first run is that of {@link #run}, so more runs never do worse.
   */
  public static Detection best(
      Detector detector, Network network, int runs, DetectionContext context) {
    if (runs < 1) {
      throw new InputException("The number of runs must be at least 1, got " + runs + ".");
    }
    if (runs == 1) {
      return run(detector, network, context);
    }
    Workers share = new Workers(Math.max(1, context.workers().threads() / runs));
    DetectionContext each = context.withWorkers(share).withProgress(Progress.NONE);
    AtomicReference<@Nullable Ranked> leader = new AtomicReference<>();
    AtomicInteger done = new AtomicInteger();
    IntConsumer compete =
        index -> {
          Seed seed = index == 0 ? each.seed() : each.seed().derive("run").derive(index);
          Detection found = run(detector, network, each.withSeed(seed));
          Ranked entrant = new Ranked(index, meritOf(found, detector), found);
          leader.updateAndGet(held -> held == null || entrant.beats(held) ? entrant : held);
          context.progress().report("runs", done.incrementAndGet(), runs);
        };
    context.workers().forEach(runs, compete);
    return requireNonNull(leader.get()).detection();
  }

  private static double meritOf(Detection found, Detector detector) {
    if (found.merit().isEmpty()) {
      throw new InputException(
          "'"
              + Declarations.nameOf(detector)
              + "' does not rate its results, so there is no best of several runs. Ask for one.");
    }
    return found.merit().getAsDouble();
  }

  private record Ranked(int index, double merit, Detection detection) {
    boolean beats(Ranked other) {
      return merit > other.merit || (merit == other.merit && index < other.index);
    }
  }
}
