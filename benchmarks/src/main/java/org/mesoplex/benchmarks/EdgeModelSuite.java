package org.mesoplex.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mesoplex.core.Workers;
import org.mesoplex.core.generate.Generation;
import org.mesoplex.core.generate.Generator;
import org.mesoplex.core.generate.Seeds;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.dependencies.Temporal;
import org.mesoplex.edges.Bursty;
import org.mesoplex.edges.CorrelatedDegrees;
import org.mesoplex.edges.Dcsbm;
import org.mesoplex.edges.Kernel;
import org.mesoplex.edges.Latent;
import org.mesoplex.edges.LayerPairs;
import org.mesoplex.edges.MultilayerDcsbm;
import org.mesoplex.edges.Persistent;
import org.mesoplex.edges.PowerLaw;
import org.mesoplex.edges.Sbm;
import org.mesoplex.edges.Spatial;
import org.mesoplex.edges.WeightLaw;
import org.mesoplex.edges.Weighted;
import org.mesoplex.nullmodels.Uniform;

/** Each edge model at 10^5 and 10^6 nodes, against {@code dcsbm} in the same run. */
final class EdgeModelSuite implements Suite {
  private static final int SETS = 100;
  private static final PowerLaw DEGREES = new PowerLaw(2, 3, 150);
  private static final EdgeModel DCSBM = new Dcsbm(0.4, DEGREES);
  private static final Generator ONE_THREAD = new Generator(new Workers(1));

  private static Map<String, IntFunction<EdgeModel>> models() {
    Map<String, IntFunction<EdgeModel>> models = new LinkedHashMap<>();
    models.put("dcsbm", nodes -> DCSBM);
    models.put("sbm", nodes -> new Sbm(7.0 * SETS / nodes, 5.0 / nodes));
    models.put(
        "m-dcsbm",
        nodes ->
            new MultilayerDcsbm(
                0.4,
                new PowerLaw(2, 1.5, 75),
                true,
                LayerPairs.of(LayerPairs.Rule.WITHIN, LayerPairs.Rule.FORWARD)));
    models.put("spatial", nodes -> new Spatial(0.4, DEGREES, 0.05));
    // The range holds the same number of nodes at both sizes: 25 in a square of that side.
    models.put("spatial-short", nodes -> new Spatial(0.4, DEGREES, 5 / Math.sqrt(nodes)));
    models.put(
        "spatial-gravity",
        nodes ->
            new Spatial(PerLayer.of(0.4), DEGREES, PerLayer.of(0.01), Kernel.GRAVITY, 2.0, null));
    models.put("latent-4", nodes -> new Latent(0.4, DEGREES, 0.1, 4));
    models.put("latent-16", nodes -> new Latent(0.4, DEGREES, 0.5, 16));
    models.put(
        "weighted",
        nodes -> new Weighted(DCSBM, WeightLaw.exponential(2), WeightLaw.exponential(1)));
    models.put("persistent", nodes -> new Persistent(DCSBM, 0.5));
    models.put("bursty-renewal", nodes -> Bursty.renewal(DCSBM, 1, 0.6));
    models.put("bursty-hawkes", nodes -> Bursty.hawkes(DCSBM, 0.6, 0.5, 4));
    models.put("correlated", nodes -> new Dcsbm(0.4, new CorrelatedDegrees(DEGREES, 0.7)));
    return models;
  }

  @Override
  public void run(List<String> arguments) {
    Map<String, IntFunction<EdgeModel>> models = models();
    Report.table(
        "One thread, in millions of edges a second",
        "model",
        "10^5 nodes",
        "10^6 nodes",
        "time for 10 times the size",
        "time per edge against dcsbm, 10^5",
        "the same, 10^6");
    for (String name : arguments.isEmpty() ? models.keySet() : arguments) {
      IntFunction<EdgeModel> model =
          requireNonNull(models.get(name), () -> "The models are " + models.keySet());
      // Models with memory need a second layer. The slow ones have none, and run less often.
      boolean slow = name.startsWith("spatial") || name.startsWith("latent");
      Speed small = measure(model, 100_000, slow ? 1 : 2, slow ? 1 : 3, slow ? 3 : 5);
      Speed large = measure(model, 1_000_000, slow ? 1 : 2, 0, slow ? 1 : 3);
      Report.row(
          name,
          small.millionsPerSecond,
          large.millionsPerSecond,
          large.seconds / small.seconds,
          small.slowdown,
          large.slowdown);
    }
  }

  private record Speed(double seconds, double millionsPerSecond, double slowdown) {}

  private static Speed measure(
      IntFunction<EdgeModel> model, int nodes, int layers, int warmUps, int runs) {
    long[] edges = new long[2];
    List<Generation> generations =
        List.of(prepare(model.apply(nodes), nodes, layers), prepare(DCSBM, nodes, layers));
    List<Supplier<?>> jobs = new ArrayList<>();
    IntStream.range(0, 2)
        .forEach(k -> jobs.add(() -> edges[k] = generations.get(k).edges(layer -> {}).edges()));
    double[] seconds = Timing.medians(warmUps, runs, jobs);
    double perSecond = (double) edges[0] / seconds[0];
    return new Speed(seconds[0], perSecond / 1e6, (double) edges[1] / seconds[1] / perSecond);
  }

  private static Generation prepare(EdgeModel edges, int nodes, int layers) {
    Generation generation =
        ONE_THREAD.prepare(
            Model.of(
                nodes,
                List.of(Aspect.ordered("time", layers)),
                new Temporal(0.9),
                new Uniform(SETS),
                edges),
            Seeds.of(1));
    generation.partition();
    return generation;
  }
}
