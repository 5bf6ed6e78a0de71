package org.mesoplex.detection.experiment;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Progress;
import org.mesoplex.core.Workers;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.GroundTruth;
import org.mesoplex.core.detect.Oracle;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.MesoplexModule;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.formats.settings.SettingText;

/** A small experiment, and detectors that misbehave. */
final class Fixtures {
  static final String SMALL =
      """
      model: temporal
      set: {nodes: 30, aspects.time.size: 4, edges.degrees.max: 8}
      sweep:
        edges.mu: [0.1, 0.6]
      detectors:
        - {type: genlouvain-rand, sweep: {omega: [0, 1]}}
        - {type: genlouvain, name: classic}
      partitions: 3
      networks: 2
      runs: 2
      seed: 7
      scores: [nmi, vi]
      """;

  static final Experiments EXPERIMENTS =
      new MesoplexModule()
          .createInjector(
              binder ->
                  Stream.of(Throws.class, Hangs.class, Peeks.class, Checksum.class, Patient.class)
                      .forEach(type -> MesoplexModule.addPlugin(binder, type)))
          .getInstance(Experiments.class);

  private Fixtures() {}

  static Experiment small(String... assignments) {
    return EXPERIMENTS.create(
        SettingText.parse(SMALL, Origin.of("small.yaml")), List.of(assignments), null);
  }

  static Results run(Experiment experiment) {
    return experiment.run(new Workers(2), Progress.NONE);
  }

  /** Returns the lines of results.csv without their last column, the time. */
  static List<String> table(Results results) {
    return ResultTables.results(results)
        .map(line -> line.substring(0, line.lastIndexOf(',')))
        .toList();
  }

  @Plugin(name = "throws", description = "Fails.")
  record Throws() implements Detector {
    @Override
    public Detection detect(Network network, DetectionContext context) {
      throw new InputException("no luck,\n\"today\".");
    }
  }

  @Plugin(name = "hangs", description = "Never ends.")
  record Hangs(@Param(description = "Whether it looks at the clock.") boolean polite)
      implements Detector {
    @Override
    public Detection detect(Network network, DetectionContext context) {
      while (true) {
        LockSupport.parkNanos(1_000_000);
        if (polite || Thread.currentThread().isInterrupted()) {
          context.checkpoint();
        }
      }
    }
  }

  @Plugin(name = "patient", description = "Fails with its parameters.")
  record Patient(
      @Param(description = "Its own.", defaultValue = "5") int timeout,
      @Param(description = "A key with capitals.", defaultValue = "0") int useMCMCSteps)
      implements Detector {
    @Override
    public Detection detect(Network network, DetectionContext context) {
      throw new InputException(timeout + " and " + useMCMCSteps);
    }
  }

  @Plugin(name = "peeks", description = "Returns the truth.")
  record Peeks() implements Oracle {
    @Override
    public Detector given(GroundTruth truth) {
      return (network, context) -> Detection.of(truth.planted());
    }
  }

  @Plugin(name = "checksum", description = "Fails with a digest of the edges that it saw.")
  record Checksum() implements Detector {
    @Override
    public Detection detect(Network network, DetectionContext context) {
      EdgeList edges = network.edges(0);
      throw new InputException(
          IntStream.range(0, edges.size())
              .mapToObj(e -> edges.source(e) + "-" + edges.target(e))
              .toList()
              .toString());
    }
  }
}
