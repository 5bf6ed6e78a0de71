package org.mesoplex.cli.python.function;

import java.util.Map;
import java.util.function.Supplier;
import org.mesoplex.cli.python.wire.Fields;
import org.mesoplex.cli.python.wire.WiredNetworks;
import org.mesoplex.cli.python.wire.WiredStates;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.DetectionTimeoutException;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.internal.shared.HostedCode;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Injected;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.detection.internal.shared.ForeignLabels;

/** Asks a Python function for the labels. */
@Plugin(
    name = Interpreter.PLUGIN,
    description =
        "Stands for a function that was given to mx.detect or mx.experiment. It runs only in that"
            + " Python program.")
record PythonDetector(
    @Param(description = Interpreter.FUNCTION) String function,
    @Param(description = Interpreter.CODE) String code,
    @Param(description = Interpreter.PARAMS, defaultValue = "{}") Map<String, String> params,
    @Injected Interpreter python)
    implements Detector, HostedCode {

  PythonDetector {
    python.require(function, code);
    Interpreter.requireValues(function, params);
  }

  @Override
  public Detection detect(Network network, DetectionContext context) {
    // Some libraries take 0 for no seed, and few take more than 31 bits.
    int seed = 1 + context.seed().stream().nextInt(Integer.MAX_VALUE - 1);
    Fields answer =
        python
            .run(
                "detect",
                Map.of(
                    "code",
                    code,
                    "params",
                    params,
                    "seed",
                    seed,
                    "network",
                    WiredNetworks.of(network)),
                context.timeLeft())
            .orElseThrow(
                () ->
                    new DetectionTimeoutException(
                        title() + " did not finish within its time-out."));
    Partition given = WiredStates.partition(answer, network.nodes(), network.layers());
    return ForeignLabels.completed(network, given, title())
        .withFigure(Detection.OWN_SECONDS, answer.get("seconds", Number.class).doubleValue());
  }

  @Override
  public String title() {
    return Interpreter.title(function);
  }

  @Override
  public <T> T inTurn(Supplier<T> work) {
    return python.inTurn(work);
  }
}
