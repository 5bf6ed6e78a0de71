package org.mesoplex.edges.internal.block;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.model.DegreeDistribution;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeRequest;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.model.ExpectedDegrees;
import org.mesoplex.core.model.PairDegrees;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.network.Communities;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.random.RandomStream;

/** Samples {@code MultilayerDcsbm}, one pair of layers at a time. */
public final class MultilayerSampler implements EdgeSampler {
  /**
   * A role in which a layer's nodes have degrees of their own.
   *
   * @param offset the number of the layer at the other end, minus that of this layer
   */
  private record End(boolean isSource, int offset) {}

  /**
   * The distributions of out-degrees, of in-degrees, and of both between layers if they differ; or
   * a table in place of all three.
   */
  public record Degrees(
      DegreeDistribution out,
      DegreeDistribution in,
      @Nullable DegreeDistribution interlayer,
      @Nullable GivenDegrees listed) {
    private DegreeDistribution at(End end) {
      if (end.offset != 0 && interlayer != null) {
        return interlayer;
      }
      return end.isSource ? out : in;
    }
  }

  private final EdgeContext context;
  private final Layers layers;
  private final boolean directed;
  private final LayerPairing pairs;
  private final @Nullable GivenBlocks given;
  private final IntToDoubleFunction mu;
  private final IntToDoubleFunction interlayerMu;
  private final Degrees distributions;
  private final Map<End, ExpectedDegrees> degrees = new ConcurrentHashMap<>();

  /** Given blocks take the place of the mixing. */
  public MultilayerSampler(
      EdgeContext context,
      boolean directed,
      LayerPairing pairs,
      @Nullable GivenBlocks given,
      PerLayer mu,
      @Nullable PerLayer interlayerMu,
      Degrees distributions) {
    this.context = context;
    this.directed = directed;
    this.pairs = pairs;
    this.given = given;
    this.distributions = distributions;
    layers = context.layers();
    pairs.requireFit(layers);
    this.mu = mu.over(layers, "mu");
    this.interlayerMu = interlayerMu == null ? this.mu : interlayerMu.over(layers, "interlayer-mu");
    // Settings that do not fit these layers are refused here, before any sampling.
    List.of(new End(true, 0), new End(false, 0), new End(true, 1)).forEach(this::degreesAt);
  }

  private ExpectedDegrees degreesAt(End end) {
    return degrees.computeIfAbsent(
        end,
        key ->
            context
                .derive((end.isSource ? "out " : "in ") + end.offset)
                .prepareDegrees(distributions.at(end)));
  }

  private ExpectedDegrees outDegrees(LayerPair pair) {
    return distributions.listed != null
        ? distributions.listed.at(pair, true)
        : degreesAt(new End(true, pair.target() - pair.source()));
  }

  private ExpectedDegrees inDegrees(LayerPair pair) {
    return distributions.listed != null
        ? distributions.listed.at(pair, false)
        : degreesAt(new End(false, pair.source() - pair.target()));
  }

  @Override
  public void sample(int layer, EdgeSink sink) {
    sink.report(EdgeRequest.NONE);
    pairs.endingAt(layer, layers, directed).forEach(pair -> sample(pair, sink));
  }

  private void sample(LayerPair pair, EdgeSink sink) {
    int source = pair.source();
    int target = pair.target();
    RandomStream random = layers.derive(layers.derive(context.seed(), source), target).stream();
    double[] out = outDegrees(pair).layer(source);
    boolean oneSided = pair.equals(LayerPair.within(source));
    if (oneSided && given == null) {
      new DcsbmLayer(context.labels(source), out, mu.applyAsDouble(source), random)
          .sample(source, sink);
      return;
    }
    double[] in = oneSided ? out : inDegrees(pair).layer(target);
    BlockSampler sampler =
        new BlockSampler(pair, context::labels, out, in, expectedEdges(pair), random);
    if (given == null) {
      IntToDoubleFunction mixing = pair.isInterlayer() ? interlayerMu : mu;
      sampleMixed(sampler, (mixing.applyAsDouble(source) + mixing.applyAsDouble(target)) / 2, sink);
    } else {
      given.sample(pair, sampler, sink);
    }
  }

  /** Each source community takes its inside and dense blocks singly, and the rest in stretches. */
  private static void sampleMixed(BlockSampler sampler, double mu, EdgeSink sink) {
    Communities sources = sampler.sources();
    Communities targets = sampler.targets();
    double outTotal =
        IntStream.range(0, sources.count()).mapToDouble(sampler::outWeight).reduce(0, Double::sum);
    double inTotal =
        IntStream.range(0, targets.count()).mapToDouble(sampler::inWeight).reduce(0, Double::sum);
    double w = (outTotal + inTotal) / 2;
    double rate = mu * w / outTotal / inTotal;
    int[] densestFirst = IntStream.range(0, targets.count()).toArray();
    IntArrays.mergeSort(
        densestFirst,
        (s, t) ->
            Double.compare(
                sampler.inWeight(t) / targets.size(t), sampler.inWeight(s) / targets.size(s)));
    for (int r = 0; r < sources.count() && Double.isFinite(rate); r++) {
      double out = sampler.outWeight(r);
      int same = targets.withLabel(sources.label(r));
      double in = same < 0 ? 0 : sampler.inWeight(same);
      double planted = out * in > 0 ? (1 - mu) * w * (out / outTotal + in / inTotal) / 2 : 0;
      sink.report(new EdgeRequest(planted + rate * out * inTotal, planted + rate * out * in, 0));
      SortedMap<Integer, Double> single = new TreeMap<>();
      for (int k = 0; k < densestFirst.length && sampler.isDense(r, densestFirst[k], rate); k++) {
        single.put(densestFirst[k], rate);
      }
      if (out * in > 0) {
        single.put(same, rate + planted / out / in);
      }
      int next = 0;
      for (Map.Entry<Integer, Double> block : single.entrySet()) {
        sampler.sampleSparse(r, next, block.getKey(), rate);
        sampler.sampleBlock(r, block.getKey(), block.getValue());
        next = block.getKey() + 1;
      }
      sampler.sampleSparse(r, next, targets.count(), rate);
    }
    sampler.finish(sink);
  }

  @Override
  public List<PairDegrees> degrees(int layer) {
    return pairs.endingAt(layer, layers, directed).stream()
        .map(
            pair -> {
              double[] out = outDegrees(pair).layer(pair.source());
              return PairDegrees.of(
                  pair,
                  out,
                  pair.equals(LayerPair.within(layer))
                      ? out
                      : inDegrees(pair).layer(pair.target()));
            })
        .toList();
  }

  @Override
  public int lookback() {
    return pairs.reach(layers);
  }

  @Override
  public double expectedEdges(int layer) {
    return pairs.endingAt(layer, layers, directed).stream().mapToDouble(this::expectedEdges).sum();
  }

  private double expectedEdges(LayerPair pair) {
    double nodes = context.nodes();
    if (given != null) {
      return Math.min(nodes * nodes, given.expectedEdges(pair));
    }
    double out = outDegrees(pair).mean(pair.source());
    return pair.equals(LayerPair.within(pair.source()))
        ? nodes * Math.min(nodes, out) / 2
        : nodes * Math.min(nodes, (out + inDegrees(pair).mean(pair.target())) / 2);
  }
}
