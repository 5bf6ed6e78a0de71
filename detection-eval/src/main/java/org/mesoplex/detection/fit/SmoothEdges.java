package org.mesoplex.detection.fit;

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
import org.mesoplex.formats.settings.SettingText;

/** The edge model of a few parameters that plants what inference chose, with a trial of it. */
final class SmoothEdges {
  private static final int CORRECTIONS = 3;

  /** Kept edges damp each correction, so it takes more. */
  private static final int LASTING_CORRECTIONS = 8;

  /** Less than this is as well explained by pairs that meet on and off. */
  private static final double NOTABLE_KEEP = 0.1;

  private final Network network;
  private final Inference inference;
  private final Catalog catalog;
  private final DetectionContext context;
  private final Chosen chosen;
  private final boolean lasts;
  private final int corrections;

  SmoothEdges(Network network, Inference inference, Catalog catalog, DetectionContext context) {
    this.network = network;
    this.inference = inference;
    this.catalog = catalog;
    this.context = context;
    chosen = Chosen.by(inference);
    lasts = chosen.keep() >= NOTABLE_KEEP && network.layers().firstOrdered() >= 0;
    corrections = lasts ? LASTING_CORRECTIONS : CORRECTIONS;
  }

  /** Returns the model that says which pairs are linked. */
  String yaml(@Nullable MatrixFit matrix) {
    context.progress().report("edge model", 0, corrections + 1L);
    Estimates estimates = inference.estimates();
    if (matrix == null) {
      return withDegrees(
          "type: dcsbm\nmu: " + (estimates == null ? "1" : mixing(estimates)) + "\n");
    }
    return chosen.degreeCorrected()
        ? withDegrees(matrix.degreeCorrected())
        : lasting(matrix.plain());
  }

  String explanation(@Nullable MatrixFit matrix) {
    return (matrix == null
            ? "mu is the share of edges that ignore communities. The degrees match the mean, spread"
                + " and skew of the network's."
            : "The matrix is the network's, over all layers together."
                + (chosen.degreeCorrected() ? " The degrees only weigh the nodes of a block." : ""))
        + (lasts ? " keep is the probability that an edge lasts to the next layer." : "");
  }

  private String lasting(String base) {
    return lasts
        ? Yaml.wrapped("persistent", "keep: " + Yaml.probability(chosen.keep()) + "\n", base)
        : base;
  }

  /** Adds the degrees with which trials come nearest to the network's. */
  private String withDegrees(String keys) {
    DegreeFit wanted = new DegreeFit(network);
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

  /** Draws edges on the inferred partition, and compares them with the network's. */
  Resemblance tried(String edges) {
    Partition partition = inference.detection().partition();
    return Resemblance.of(network, partition, trial(edges, corrections), partition);
  }

  private Network trial(String edges, int round) {
    EdgeModel model =
        catalog.create(EdgeModel.class, SettingText.parse(edges, Origin.of("the fitted edges")));
    context.checkpoint();
    Network drawn =
        new Generator(context.workers())
            .generate(
                Model.planting(inference.detection().partition(), model),
                context.seed().derive("trial").bits(round))
            .network();
    context.progress().report("edge model", round + 1L, corrections + 1L);
    return drawn;
  }
}
