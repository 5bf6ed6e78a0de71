package org.mesoplex.core.generate;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Progress;
import org.mesoplex.core.Workers;
import org.mesoplex.core.detect.GroundTruth;
import org.mesoplex.core.model.GivenPartition;
import org.mesoplex.core.model.LabelDistribution;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.PluginFaults;
import org.mesoplex.core.random.Seed;

/** Samples the classes of a partition in order, as far as they are asked for. For one thread. */
final class PartitionSampler {
  private final Model model;
  private final Layers layers;
  private final NodeRange range;
  private final Workers workers;
  private final boolean literal;
  private final Seed seed;
  private final CheckedTensor tensor;
  private final NullDistribution nullModel;
  private final IntFunction<LabelDistribution> nulls;
  private final IntFunction<int[]> blankLayers;
  private final @Nullable Partition initial;
  private final Int2ObjectOpenHashMap<Labels> held = new Int2ObjectOpenHashMap<>();
  private int firstHeld;
  private int sampled;

  PartitionSampler(Model model, long partitionSeed, Workers workers, boolean literal) {
    this(model, partitionSeed, workers, literal, new NodeRange(0, model.nodes()), initialOf(model));
  }

  /** Samples some nodes alone, and refuses a tensor in which a node copies from another. */
  PartitionSampler(Model model, long partitionSeed, NodeRange range, @Nullable Partition initial) {
    this(model, partitionSeed, new Workers(1), false, range, initial);
  }

  private PartitionSampler(
      Model model,
      long partitionSeed,
      Workers workers,
      boolean literal,
      NodeRange range,
      @Nullable Partition initial) {
    this.model = model;
    this.range = range;
    this.initial = initial;
    this.workers = workers;
    this.literal = literal;
    layers = model.layers();
    seed = Seed.of(partitionSeed).derive("partition");
    tensor = new CheckedTensor(requireNonNull(model.dependencies()), model.nodes(), layers);
    nullModel = requireNonNull(model.nullModel());
    nulls =
        new NullScope(model.nodes(), layers, Streams.of(partitionSeed, "null"), tensor::group)
            .prepare(nullModel);
    blankLayers = BlankLayers.of(model, range, seed.derive("presence"));
  }

  static @Nullable Partition initialOf(Model model) {
    GivenPartition start = model.initialPartition();
    return start == null ? null : start.load(model.nodes(), model.layers());
  }

  Partition sampleAll(Progress progress) {
    while (sampled < layers.count()) {
      sampleClass(progress);
    }
    return partitionOf(IntStream.range(0, layers.count()).mapToObj(this::labels).toList());
  }

  /** Returns the states after these rising numbers of updates per state node, the model's last. */
  List<Partition> trace(List<Integer> counts) {
    List<List<Labels>> states =
        counts.stream().<List<Labels>>map(count -> new ArrayList<>()).toList();
    int size = layers.classSize();
    while (sampled < layers.count()) {
      CopyProcess process = nextProcess();
      LongConsumer keep =
          done -> {
            for (int i = 0; i < counts.size(); i++) {
              if (done == Math.min(process.updates, (long) counts.get(i) * size)) {
                Arrays.stream(process.labels).map(Labels::of).forEach(states.get(i)::add);
              }
            }
          };
      PluginFaults.run(nullModel, () -> LiteralProcess.watch(process, workers, keep));
      hold(process);
    }
    return states.stream().map(this::partitionOf).toList();
  }

  private Partition partitionOf(List<Labels> all) {
    return initial == null
        ? new Partition(Names.numbered(model.nodes()), layers, all)
        : new Partition(initial.nodes(), initial.layers(), all);
  }

  /** Uses up the null distributions, so this sampler must not have sampled, and cannot after. */
  GroundTruth truth(Partition planted) {
    return new GroundTruth(
        planted,
        requireNonNull(model.dependencies()).tensor(model.nodes(), layers),
        IntStream.range(0, layers.count()).mapToObj(nulls).toList(),
        model.edges());
  }

  Labels labels(int layer) {
    while (sampled <= layer) {
      sampleClass(Progress.NONE);
    }
    return requireNonNull(held.get(layer));
  }

  boolean hasForgotten(int layer) {
    return layer < firstHeld;
  }

  /** Lets go of the labels before a layer, as far as no class to come copies from them. */
  void forgetBefore(int layer) {
    for (int end = Math.min(layer, tensor.earliestSource(sampled)); firstHeld < end; firstHeld++) {
      held.remove(firstHeld);
    }
  }

  private CopyProcess nextProcess() {
    int size = layers.classSize();
    LayerRule[] rules = new LayerRule[size];
    int[][] labels = new int[size][];
    for (int member = 0; member < size; member++) {
      int layer = sampled + member;
      labels[member] = blankLayers.apply(layer);
      rules[member] =
          new LayerRule(
              tensor.row(layer),
              nulls.apply(layer),
              layers.derive(seed.derive("initial"), layer),
              initialLabels(layer, labels[member]));
    }
    CopyProcess process =
        new CopyProcess(
            sampled,
            range.from(),
            rules,
            labels,
            held,
            layers.derive(seed.derive("updates"), sampled),
            updates(size));
    if (range.size() < model.nodes()) {
      requireNodesCopyThemselves(rules);
    }
    return process;
  }

  private void sampleClass(Progress progress) {
    CopyProcess process = nextProcess();
    boolean acrossNodes = process.copiesAcrossNodes();
    if (process.isEndless()) {
      Stationarity.requireReachable(process, layers, tensor, literal || acrossNodes);
    }
    long before = (long) sampled * model.nodes();
    long total = (long) layers.count() * model.nodes();
    LongConsumer done = stateNodes -> progress.report("partition", before + stateNodes, total);
    // The only plugin code that runs from here on is the null distribution's.
    PluginFaults.run(
        nullModel,
        () -> {
          if (literal || acrossNodes) {
            LiteralProcess.run(process, workers, done);
          } else {
            BackwardWalk.run(process, workers, done);
          }
        });
    hold(process);
  }

  private void hold(CopyProcess process) {
    for (int[] layer : process.labels) {
      held.put(sampled++, Labels.of(layer));
    }
  }

  private void requireNodesCopyThemselves(LayerRule[] rules) {
    for (int member = 0; member < rules.length; member++) {
      if (rules[member].row().latestLayerOfOtherNodes() >= 0) {
        throw new InputException(
            "This model cannot be split by node: in layer ("
                + layers.describe(sampled + member)
                + ") a node copies its label from another node. Run it on one machine, or draw"
                + " only its partition there, with edges.type=none, and plant that with"
                + " 'partition'.");
      }
    }
  }

  private long updates(int classSize) {
    long perStateNode = model.updates().perStateNode();
    if (classSize == 1) {
      return Math.min(1, perStateNode);
    }
    return model.updates().isExact() ? Long.MAX_VALUE : perStateNode * classSize;
  }

  private @Nullable Labels initialLabels(int layer, int[] blank) {
    if (initial == null) {
      return null;
    }
    for (int node = range.from(); node < range.to(); node++) {
      if (blank[node - range.from()] != Labels.ABSENT && !initial.layer(layer).isPresent(node)) {
        throw new InputException(
            "initial-partition gives node "
                + initial.nodes().get(node)
                + " no label in "
                + initial.layers().describe(layer)
                + ". Add one, or leave that state node out with 'presence'.");
      }
    }
    return initial.layer(layer);
  }
}
