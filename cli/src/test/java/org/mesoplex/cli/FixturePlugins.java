package org.mesoplex.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.GroundTruth;
import org.mesoplex.core.detect.Oracle;
import org.mesoplex.core.model.LabelDistribution;
import org.mesoplex.core.model.NullContext;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.core.plugin.PluginProvider;

/** Plugins that only tests install. */
public final class FixturePlugins implements PluginProvider {
  static final String REASON = "it knows no law for more than 40 nodes";

  @Override
  public List<Class<?>> plugins() {
    return List.of(Nested.class, Modest.class, ByNode.class);
  }

  /** Runs a command with them installed, through a service file that it writes in the folder. */
  static Cli run(Path folder, Object... args) throws IOException {
    Path services = Files.createDirectories(folder.resolve("fixtures/META-INF/services"));
    Files.writeString(
        services.resolve(PluginProvider.class.getName()), FixturePlugins.class.getName());
    ClassLoader usual = Thread.currentThread().getContextClassLoader();
    URL[] path = {folder.resolve("fixtures").toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, usual)) {
      Thread.currentThread().setContextClassLoader(loader);
      return Cli.run(args);
    } finally {
      Thread.currentThread().setContextClassLoader(usual);
    }
  }

  /** Like {@link #run}, for a command that must succeed. */
  static Cli ok(Path folder, Object... args) throws IOException {
    Cli result = run(folder, args);
    assertThat(result.exitCode()).as(result.err()).isZero();
    return result;
  }

  /** Puts the nodes in pairs, fours and eights. */
  @Plugin(name = "nested", description = "Has levels and details.")
  public record Nested() implements Detector {
    @Override
    public Detection detect(Network network, DetectionContext context) {
      return Detection.of(groups(network, 2))
          .withConfidence((node, layer) -> node % 2 == 0 ? 0.5 : 1)
          .withLevels(List.of(groups(network, 4), groups(network, 8)))
          .withDetail("chosen", Map.of("method", "pairs"));
    }

    private static Partition groups(Network network, int size) {
      return Detection.of(network.stateNodes(), (node, layer) -> node / size).partition();
    }
  }

  /** Gives most nodes the label of their parity. */
  @Plugin(name = "by-node", description = "Depends on the node.")
  public record ByNode() implements NullDistribution {
    @Override
    public IntFunction<LabelDistribution> prepare(NullContext context) {
      return layer -> (node, bits) -> (node + (bits % 8 == 0 ? 1 : 0)) % 2;
    }
  }

  /** Returns the truth, but is a ceiling only for small networks. */
  @Plugin(name = "modest", description = "Knows its limits.")
  public record Modest() implements Oracle {
    @Override
    public Detector given(GroundTruth truth) {
      return (network, context) -> Detection.of(truth.planted());
    }

    @Override
    public Optional<String> whyNoCeiling(GroundTruth truth) {
      return truth.planted().nodes().size() > 40 ? Optional.of(REASON) : Optional.empty();
    }
  }
}
