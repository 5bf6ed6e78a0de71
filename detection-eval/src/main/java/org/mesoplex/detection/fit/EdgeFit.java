package org.mesoplex.detection.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.detection.infer.Estimates;
import org.mesoplex.detection.infer.Inference;
import org.mesoplex.detection.internal.SimpleEdges;
import org.mesoplex.formats.settings.SettingText;

/** The edge model that plants what inference chose, and what it cannot plant. Immutable. */
final class EdgeFit {
  private static final int CORRECTIONS = 3;

  /** Kept edges damp each correction, so it takes more. */
  private static final int LASTING_CORRECTIONS = 8;

  /** Less than this is as well explained by pairs that meet on and off. */
  private static final double NOTABLE_KEEP = 0.1;

  /** Twins that miss this share of the edges, or of the state nodes without one, get a note. */
  private static final double NOTABLE_GAP = 0.1;

  private final Network network;
  private final Partition partition;
  private final Catalog catalog;
  private final DetectionContext context;
  private final Chosen chosen;
  private final DegreeFit wanted;
  private final @Nullable MatrixFit matrix;
  private final boolean lasts;
  private final int corrections;
  private final List<String> shortfalls;
  private final boolean weightsVary;
  private final boolean weighted;
  private final String yaml;

  EdgeFit(Network network, Inference inference, Catalog catalog, DetectionContext context) {
    this.network = network;
    this.catalog = catalog;
    this.context = context;
    partition = inference.detection().partition();
    chosen = Chosen.by(inference);
    lasts = chosen.keep() >= NOTABLE_KEEP && network.layers().firstOrdered() >= 0;
    corrections = lasts ? LASTING_CORRECTIONS : CORRECTIONS;
    context.progress().report("edge model", 0, corrections + 1L);
    wanted = new DegreeFit(network);
    matrix =
        chosen.blocks() && partition.communityCount() <= MatrixFit.MOST_BLOCKS
            ? new MatrixFit(network, partition)
            : null;
    String pairs = pairs(inference.estimates());
    shortfalls = shortfalls(trial(pairs, corrections));
    WeightFit weights = new WeightFit(network, partition);
    Optional<String> laws = chosen.weights() ? weights.yaml() : Optional.empty();
    // The two directions of a pair add up too, and are no weight.
    weightsVary = (network.isWeighted() || !network.isDirected()) && weights.varies();
    weighted = laws.isPresent();
    yaml = laws.map(keys -> wrapped("weighted", keys, pairs)).orElse(pairs);
  }

  /** Returns the model that says which pairs are linked. */
  private String pairs(@Nullable Estimates estimates) {
    if (matrix == null) {
      return withDegrees(
          "type: dcsbm\nmu: " + (estimates == null ? "1" : mixing(estimates)) + "\n");
    }
    return chosen.degreeCorrected()
        ? withDegrees(matrix.degreeCorrected())
        : lasting(matrix.plain());
  }

  private String lasting(String base) {
    return lasts
        ? wrapped("persistent", "keep: " + Yaml.probability(chosen.keep()) + "\n", base)
        : base;
  }

  private static String wrapped(String type, String keys, String base) {
    return "type: " + type + "\n" + keys + "base:\n" + base.indent(2);
  }

  /** Adds the degrees with which trials come nearest to the network's. */
  private String withDegrees(String keys) {
    DegreeFit degrees = wanted;
    for (int round = 0; round < corrections; round++) {
      DegreeFit drawn = new DegreeFit(trial(lasting(keys + degrees.yaml()), round));
      degrees = degrees.corrected(wanted, drawn);
      degrees = lasts ? degrees.correctedForLasting(wanted, drawn) : degrees;
    }
    return lasting(keys + degrees.yaml());
  }

  private static String mixing(Estimates estimates) {
    return DependencyFit.differ(estimates.mu())
        ? Yaml.list(estimates.mu().stream().map(Yaml::probability).toList())
        : Yaml.probability(estimates.meanMu());
  }

  /** Draws edges on the inferred partition. */
  private Network trial(String edges, int round) {
    EdgeModel model =
        catalog.create(EdgeModel.class, SettingText.parse(edges, Origin.of("the fitted edges")));
    context.checkpoint();
    Network drawn =
        new Generator(context.workers())
            .generate(Model.planting(partition, model), context.seed().derive("trial").bits(round))
            .network();
    context.progress().report("edge model", round + 1L, corrections + 1L);
    return drawn;
  }

  private List<String> shortfalls(Network trial) {
    List<String> notes = new ArrayList<>();
    double share = pairCount(trial) / pairCount(network);
    if (share < 1 - NOTABLE_GAP) {
      notes.add(
          "Twins leave out edges: a trial drew " + percent(share) + " as many as the network has.");
    }
    if (isolatedShare(network) > isolatedShare(trial) + NOTABLE_GAP) {
      notes.add(
          "Twins spread their edges over more state nodes: "
              + percent(isolatedShare(network))
              + " have none in the network, and "
              + percent(isolatedShare(trial))
              + " in a trial. If those are absent, read the network with the presence 'active'.");
    }
    return notes;
  }

  private static String percent(double share) {
    return Math.round(100 * share) + "%";
  }

  private static double isolatedShare(Network network) {
    double linked =
        IntStream.range(0, network.layers().count())
            .mapToObj(
                layer ->
                    SimpleEdges.degrees(SimpleEdges.of(network, layer), network.nodes().size()))
            .flatMapToInt(Arrays::stream)
            .filter(degree -> degree > 0)
            .count();
    return 1 - linked / (double) network.stateNodes().count();
  }

  static double pairCount(Network network) {
    return IntStream.range(0, network.layers().count())
        .mapToDouble(layer -> SimpleEdges.of(network, layer).size())
        .sum();
  }

  /** Returns the value of the key {@code edges}, as lines without indentation. */
  String yaml() {
    return yaml;
  }

  /** Returns the blocks, if the edge model names each by its label. */
  @Nullable MatrixFit matrix() {
    return matrix;
  }

  /** Returns what the keys mean. */
  String explanation() {
    return (matrix == null
            ? "mu is the share of edges that ignore communities. The degrees match the mean,"
                + " spread and skew of the network's."
            : "The matrix is the network's, over all layers together."
                + (chosen.degreeCorrected() ? " The degrees only weigh the nodes of a block." : ""))
        + (lasts ? " keep is the probability that an edge lasts to the next layer." : "")
        + (weighted ? " The weights are fitted inside and between communities." : "");
  }

  /** Returns a sentence for each thing that the network has and twins lack. */
  List<String> leftOut() {
    List<String> notes = new ArrayList<>();
    if (chosen.blocks() && matrix == null) {
      notes.add(
          "Twins leave out the pattern of links between blocks, as there are more than "
              + MatrixFit.MOST_BLOCKS
              + ". They plant each as a community, and lack any structure that is not dense"
              + " inside.");
    }
    if (matrix != null && wanted.meansDiffer()) {
      notes.add("Twins leave out any change of density between layers: all share one matrix.");
    }
    if (chosen.weights() && !weighted) {
      notes.add(
          "Twins leave out the weights, and the structure in them, as a model cannot hold weights"
              + " of this size. Rescale them to lie near 1.");
    } else if (weightsVary && !weighted) {
      notes.add("Twins leave out the weights, which inference did not use.");
    }
    if (network.isDirected()) {
      notes.add("Twins leave out the directions of edges.");
    }
    if (chosen.recurs()) {
      notes.add(
          lasts
              ? "Twins keep edges from one layer to the next, but leave out any return of a pair"
                  + " after a gap."
              : "Twins leave out that pairs recur: each layer draws its edges anew.");
    }
    if (chosen.closes()) {
      notes.add("Twins leave out that triads close, so expect fewer triangles in them.");
    }
    notes.addAll(shortfalls);
    return notes;
  }
}
