package org.mesoplex.formats.internal.convert;

import static org.mesoplex.core.Mention.setting;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Mention;
import org.mesoplex.core.Message;
import org.mesoplex.core.Progress;
import org.mesoplex.core.io.Feature;
import org.mesoplex.core.io.Format;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.PluginFaults;

/** Fits a network to what a format holds, and says what is lost. */
public final class Fitting {
  private static final int BYTES_PER_EDGE = 16;
  private static final int MILLIS_BETWEEN_REPORTS = 150;

  private final Format format;
  private final Network network;
  private final @Nullable Partition partition;
  private final Set<Message> losses = new LinkedHashSet<>();

  public Fitting(String name, Format format, Network original, @Nullable Partition partition) {
    this.format = format;
    if (partition != null
        && !(partition.nodes().equals(original.nodes())
            && partition.layers().equals(original.layers()))) {
      throw new IllegalArgumentException("The partition must have the network's nodes and layers.");
    }
    Set<Feature> held = format.holds(original);
    if (!held.contains(Feature.INTERLAYER_EDGES) && original.interlayerEdgeCount() > 0) {
      throw new InputException(
          "The format "
              + name
              + " cannot hold the network's "
              + original.interlayerEdgeCount()
              + " interlayer edges. Choose another, such as csv, mpx, muxviz or infomap.");
    }
    for (Feature feature :
        EnumSet.complementOf(
            held.isEmpty() ? EnumSet.noneOf(Feature.class) : EnumSet.copyOf(held))) {
      long count = feature.countIn(original);
      if (count > 0) {
        losses.add(
            Message.of(loss(feature, count, original, held), remedy(feature, count, original)));
      }
    }
    if (original.edgeLists().stream().anyMatch(list -> !list.repeatedEdge().isEmpty())) {
      losses.add(Message.of("some edges stand more than once, and reading the file merges them."));
    }
    boolean stored =
        partition != null && format.abilities().contains(Format.Ability.WRITE_PARTITION);
    if (partition != null && !stored) {
      losses.add(Message.of("the partition is left out."));
    }
    if (original.features() != null) {
      losses.add(Message.of("the features of the state nodes are left out."));
    }
    if (partition != null && stored && partition.overlaps()) {
      losses.add(Message.of("only the first community of each state node is kept."));
    }
    boolean flat = !held.contains(Feature.SEVERAL_ASPECTS);
    Network timed = held.contains(Feature.TIMESTAMPS) ? original : Flattening.events(original);
    network = flat ? Flattening.aspects(timed) : timed;
    this.partition =
        partition == null || !stored ? null : flat ? Flattening.aspects(partition) : partition;
  }

  /** Formats do not report their progress, so the size of the file stands for it. */
  public void write(Path file, Progress progress) throws IOException {
    long expected = BYTES_PER_EDGE * network.edgeCount();
    Timer timer = new Timer("mesoplex-progress", true);
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            long size = file.toFile().length();
            try {
              progress.report("writing", size, Math.max(expected, size + size / 8 + 1));
            } catch (CancellationException e) {
              cancel();
            }
          }
        },
        0,
        MILLIS_BETWEEN_REPORTS);
    try {
      write(file);
    } finally {
      timer.cancel();
    }
  }

  public void write(Path file) throws IOException {
    Optional<IOException> fault = PluginFaults.guard(format, () -> tryWrite(file));
    if (fault.isPresent()) {
      throw fault.get();
    }
  }

  private Optional<IOException> tryWrite(Path file) {
    try {
      format.write(network, partition, file, (Message.Listener) losses::add);
      return Optional.empty();
    } catch (IOException e) {
      return Optional.of(e);
    }
  }

  public List<Message> losses() {
    return List.copyOf(losses);
  }

  /** Returns how to read the file so that nothing is lost after all, if there is a way. */
  private static Message remedy(Feature feature, long count, Network network) {
    Mention remedy =
        switch (feature) {
          case DIRECTION -> count == network.edgeCount() ? setting("directed", true) : null;
          case ABSENT_STATE_NODES ->
              Feature.ISOLATED_STATE_NODES.countIn(network) == 0
                  ? setting("presence", "active")
                  : null;
          case ISOLATED_STATE_NODES ->
              network.stateNodes().isComplete() ? setting("presence", "all") : null;
          default -> null;
        };
    return remedy == null ? Message.of() : Message.of(" Read it with ", remedy, ".");
  }

  private static String loss(Feature feature, long count, Network network, Set<Feature> held) {
    return switch (feature) {
      case DIRECTION ->
          count == network.edgeCount()
              ? "the file does not say that edges are directed."
              : "the file does not say which edges are directed: "
                  + count
                  + " of "
                  + network.edgeCount()
                  + " are.";
      case WEIGHTS -> "weights are left out.";
      case TIMESTAMPS ->
          "timestamps are left out, and the events of a pair become one edge"
              + (held.contains(Feature.WEIGHTS) ? " whose weight is their sum." : ".");
      case INTERLAYER_EDGES -> "interlayer edges are left out.";
      case SWITCHING ->
          "the file does not say that interlayer edges are switches, as under *Inter, so the map"
              + " equation takes them for links.";
      case SEVERAL_ASPECTS ->
          "the "
              + count
              + " aspects are joined into one, with layers named like '"
              + Flattening.layers(network.layers()).elements(0).get(0)
              + "'.";
      case ASPECT_NAMES ->
          "the name and order of aspects are not kept: "
              + network.layers().aspects().stream()
                  .map(a -> "'" + a.name() + "' is " + (a.ordered() ? "ordered" : "unordered"))
                  .collect(Collectors.joining(", "))
              + ".";
      case NAMES -> "names are left out, and nodes and layers go by their position.";
      case ISOLATED_NODES -> "nodes without any edge are left out: " + count + ".";
      case EMPTY_LAYERS -> "layers without any edge are left out: " + count + ".";
      case ABSENT_STATE_NODES ->
          "the file does not say which nodes are absent from a layer"
              + (Feature.ISOLATED_STATE_NODES.countIn(network) == 0
                  ? "."
                  : ", and so gains " + count + " state nodes.");
      case ISOLATED_STATE_NODES -> "state nodes without an edge are left out: " + count + ".";
      case NODE_ATTRIBUTES ->
          "node attributes are left out: "
              + String.join(", ", Networks.attributes(network).keySet())
              + ".";
    };
  }
}
