package org.mesoplex.detection.infer;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.detect.DetectionContext;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Network;

/**
 * Bayesian inference of a network's communities and of the model behind them, with the copying
 * process of Bazzi et al. as the prior and the degree-corrected block model as the likelihood. It
 * takes a few hundred sweeps of O(edges + state nodes x communities) each. Immutable.
 *
 * <p>It sees a simple undirected graph in each layer: weights, directions, loops, repeats and edges
 * between layers are left out, and a note says so.
 *
 * @param detection the likeliest label of each state node, with its posterior probability. Where
 *     there is no structure, one community with confidence 0
 * @param estimates what was learned, or null if the network shows no structure
 */
public record Inference(Detection detection, @Nullable Estimates estimates) {
  static final int DEFAULT_SWEEPS = 100;

  /** The sweeps before sampling, as a share of those that are averaged. */
  private static final double BURN_IN = 0.2;

  private static final int SWEEPS_PER_ESTIMATE = 20;

  /**
   * Infers with the default number of sweeps. The result depends on the network and the seed alone.
   */
  public static Inference of(Network network, DetectionContext context) {
    return of(network, DEFAULT_SWEEPS, context);
  }

  static Inference of(Network network, int sweeps, DetectionContext context) {
    context.checkpoint();
    SimpleLayers graph = SimpleLayers.of(network);
    List<String> notes = Notes.leftOut(network, graph);
    if (graph.edgeCount() == 0) {
      return structureless(network, 0, notes);
    }
    context.progress().report("search", 0, 1);
    Search.Entrant winner = new Search(graph, context).run();
    context.progress().report("search", 1, 1);
    Chain chain = winner.chain();
    if (winner.evidence() < Search.SIGNIFICANT && Compression.of(chain.labelling()) <= 0) {
      return structureless(network, winner.evidence(), notes);
    }
    chain.moveTo(graph);
    chain.settle();
    chain.run((int) (BURN_IN * sweeps), null);
    Marginals marginals = new Marginals(chain.labelling());
    Estimator estimator = new Estimator(chain);
    for (int done = 0; done < sweeps; done += SWEEPS_PER_ESTIMATE) {
      context.progress().report("sweeps", done, sweeps);
      chain.run(Math.min(SWEEPS_PER_ESTIMATE, sweeps - done), marginals);
      estimator.add();
    }
    context.progress().report("sweeps", sweeps, sweeps);
    Estimates estimates = estimator.estimates(marginals);
    if (estimates.communities() == chain.groups().independent().count()) {
      return structureless(network, winner.evidence(), notes);
    }
    Detection found = marginals.decide(graph, chain.groups().independent());
    notes.addAll(Notes.learned(estimates, network.layers()));
    return new Inference(
        new Detection(
            found.partition(),
            found.confidence(),
            OptionalDouble.of(Compression.of(chain.labelling())),
            figures(estimates, winner.evidence(), network.layers()),
            notes),
        estimates);
  }

  private static Map<String, Double> figures(Estimates estimates, double evidence, Layers layers) {
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("communities", (double) estimates.communities());
    figures.put("mu", estimates.meanMu());
    figures.put("p", estimates.p());
    for (int aspect = 0;
        layers.aspects().size() > 1 && aspect < layers.aspects().size();
        aspect++) {
      figures.put("p_" + layers.aspect(aspect).name(), estimates.aspects().get(aspect).p());
    }
    figures.put("evidence", evidence);
    return figures;
  }

  private static Inference structureless(Network network, double evidence, List<String> notes) {
    Detection single =
        Detection.of(network.stateNodes(), (node, layer) -> 0)
            .withConfidence((node, layer) -> 0)
            .withMerit(-Double.MAX_VALUE)
            .withFigure("communities", 1)
            .withFigure("mu", 1)
            .withFigure("evidence", evidence);
    for (String note : notes) {
      single = single.withNote(note);
    }
    return new Inference(single.withNote(Notes.NO_STRUCTURE), null);
  }
}
