package org.mesoplex.core.detect;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Mention;
import org.mesoplex.core.Message;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.core.plugin.PluginFaults;

/**
 * Labels that a user gives a detector. Each partition has the network's nodes and layers, and may
 * leave out any state nodes. Immutable.
 *
 * <pre>{@code Detector keeping = new Steering(null, past).applyTo(new Leiden(1, 1));}</pre>
 *
 * @param start where the search begins
 * @param fixed labels that the result keeps, under their names
 */
public record Steering(@Nullable Partition start, @Nullable Partition fixed) {
  /** Leaves a detector to itself. */
  public static final Steering NONE = new Steering(null, null);

  /** A detector that can follow a {@link Steering}. */
  public interface Steerable extends Detector {
    /**
     * Labels every state node. Two with fixed labels must share a label just if those are equal;
     * which label that is does not matter.
     */
    Detection detect(Network network, Steering steering, DetectionContext context);

    @Override
    default Detection detect(Network network, DetectionContext context) {
      return detect(network, NONE, context);
    }
  }

  public Steering {
    if ((start != null && start.overlaps()) || (fixed != null && fixed.overlaps())) {
      throw new InputException(
          "Labels to start from or to keep must be a partition, with one community for a state"
              + " node.");
    }
  }

  public boolean isNone() {
    return start == null && fixed == null;
  }

  /**
   * Returns the detector that follows these labels.
   *
   * @throws InputException if the method cannot
   */
  public Detector applyTo(Detector detector) {
    if (isNone()) {
      return detector;
    }
    if (!(detector instanceof Steerable steerable)) {
      throw new InputException(
          Message.of(
              "'" + Declarations.nameOf(detector) + "' cannot take ",
              Mention.setting(fixed == null ? "start" : "fixed"),
              ". Use ",
              Mention.setting("method", "leiden"),
              "."));
    }
    return (network, context) -> {
      Steering own = new Steering(on(network, start, "start"), on(network, fixed, "fixed"));
      Detection found =
          Detectors.run(
              (same, again) ->
                  PluginFaults.call(steerable, () -> steerable.detect(same, own, again)),
              network,
              context);
      Partition named =
          own.named(found.partition())
              .orElseThrow(() -> PluginFaults.broke(detector, "did not keep the fixed labels"));
      return new Detection(
          named,
          found.confidence(),
          found.merit(),
          found.figures(),
          found.notes(),
          found.levels(),
          found.details());
    };
  }

  private static @Nullable Partition on(Network network, @Nullable Partition given, String key) {
    if (given == null) {
      return null;
    }
    if (!given.nodes().equals(network.nodes())
        || given.layers().count() != network.layers().count()) {
      throw new InputException(
          Message.of(Mention.setting(key), " must have the network's nodes and layers."));
    }
    List<Labels> labels =
        network.stateNodes().isComplete()
            ? given.labels()
            : Detection.of(network.stateNodes(), given::label).partition().labels();
    if (labels.stream().allMatch(layer -> layer.presentCount() == 0)) {
      throw new InputException(
          Message.of(
              Mention.setting(key),
              " labels none of the network's state nodes. Check the names of its nodes and"
                  + " layers."));
    }
    return new Partition(network.nodes(), network.layers(), labels, given.communities());
  }

  /**
   * Returns a partition under the names of the fixed labels, with new names for its other
   * communities; nothing if it does not keep them.
   */
  public Optional<Partition> named(Partition found) {
    if (fixed == null) {
      return Optional.of(found);
    }
    Int2IntOpenHashMap renamed = new Int2IntOpenHashMap();
    renamed.defaultReturnValue(Labels.ABSENT);
    for (int layer = 0; layer < fixed.layers().count(); layer++) {
      Labels own = fixed.layer(layer);
      for (int node = own.nextPresent(0); node >= 0; node = own.nextPresent(node + 1)) {
        int label = found.label(node, layer);
        int before = label == Labels.ABSENT ? Labels.ABSENT : renamed.put(label, own.get(node));
        if (before != Labels.ABSENT && before != own.get(node)) {
          return Optional.empty();
        }
      }
    }
    if (new IntOpenHashSet(renamed.values()).size() < renamed.size()) {
      return Optional.empty();
    }
    Names names = fixed.communities();
    int first =
        names.isNumbered() ? renamed.values().intStream().max().orElse(-1) + 1 : names.size();
    int kept = renamed.size();
    List<Labels> labels =
        Detection.of(
                found.stateNodes(),
                (node, layer) ->
                    renamed.computeIfAbsent(
                        found.label(node, layer),
                        label -> Math.addExact(first, renamed.size() - kept)))
            .partition()
            .labels();
    return Optional.of(
        new Partition(
            found.nodes(), found.layers(), labels, extended(names, renamed.size() - kept)));
  }

  private static Names extended(Names names, int more) {
    if (names.isNumbered()) {
      return Names.numbered(Integer.MAX_VALUE);
    }
    Stream<String> fresh =
        IntStream.iterate(names.size(), number -> number + 1)
            .mapToObj(Integer::toString)
            .filter(name -> names.indexOf(name) < 0)
            .limit(more);
    return Names.of(
        Stream.concat(IntStream.range(0, names.size()).mapToObj(names::get), fresh).toList());
  }
}
