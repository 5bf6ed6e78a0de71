package org.mesoplex.cli.operation;

import static org.mesoplex.core.Mention.setting;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.mesoplex.cli.application.Job;
import org.mesoplex.cli.output.DetectionAdvice;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.Detectors;
import org.mesoplex.core.detect.Steering;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.detection.consensus.Consensus;

/** A detector's best run on a network, as the user hears of it. */
public record Detecting(
    Network network, Detector detector, long seed, Plan plan, Detectors.BestRun best) {
  /**
   * How to run a detector.
   *
   * @param consensus whether the runs are pooled, where otherwise the best is kept
   * @param timeout for all runs together
   */
  public record Plan(int runs, boolean consensus, Steering steering, @Nullable Duration timeout) {}

  /** The detector for those who name none. */
  public static final String DEFAULT_METHOD = "auto";

  /** Returns the refusal to set a key of the default detector. It names one that has the key. */
  public static InputException settingOfDefault(String assignment) {
    return new InputException(
        Message.of(
            setting("set", assignment),
            ": the method auto takes no settings. Choose another, as with ",
            setting("method", assignment.matches("(likelihood|sweeps)\\b.*") ? "infer" : "leiden"),
            "."));
  }

  public static Detecting run(
      Job job, Network network, Detector detector, @Nullable Long seed, Plan plan) {
    detector.settingWarnings().forEach(job.audience()::warn);
    Detector steered = plan.steering.applyTo(detector);
    long chosen = job.seed(seed);
    DetectionContext untimed = job.detectionContext(chosen);
    DetectionContext context = plan.timeout == null ? untimed : untimed.withTimeout(plan.timeout);
    Detectors.BestRun best =
        plan.consensus
            ? new Detectors.BestRun(
                Consensus.of(detector, network, plan.runs, plan.steering, context),
                1,
                OptionalLong.empty())
            : Detectors.bestRun(steered, network, plan.runs, context);
    return new Detecting(network, detector, chosen, plan, best);
  }

  public Detection found() {
    return best.detection();
  }

  /** Passes on the detector's notes, and warns of a result that says nothing. */
  public void comment(Job job) {
    found().notes().forEach(job.audience()::note);
    DetectionAdvice.on(network, found().partition(), detector, job.detectionContext(seed))
        .ifPresent(job.audience()::warn);
  }

  /** Returns its figures, and with {@code all} its details, settings and notes too. */
  public Map<String, Object> results(boolean all) {
    Detection found = found();
    Map<String, Object> results = new LinkedHashMap<>();
    results.put("method", Declarations.nameOf(detector));
    results.put("seed", seed);
    results.put("runs", plan.runs);
    if (plan.consensus) {
      results.put("consensus", true);
    } else if (plan.runs > 1) {
      results.put("best_run", best.number());
      results.put("best_seed", best.seed().orElse(seed));
    }
    results.put("state_nodes", found.partition().stateNodes().count());
    results.put("communities", found.partition().communityCount());
    if (!found.levels().isEmpty()) {
      results.put("levels", found.levels().size());
    }
    found.figures().forEach(results::putIfAbsent);
    if (all) {
      found.details().forEach(results::putIfAbsent);
      results.put("settings", Declarations.settingsOf(detector));
      results.put("notes", found.notes());
    }
    return results;
  }
}
