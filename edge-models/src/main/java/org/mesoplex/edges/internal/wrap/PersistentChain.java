package org.mesoplex.edges.internal.wrap;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeRequest;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.model.WrappingSampler;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.random.RandomStream;

/** The layers of {@code Persistent} along one aspect, with the edges that they may keep. */
public final class PersistentChain implements WrappingSampler.Chain {
  private final EdgeContext context;
  private final int aspect;
  private final @Nullable Integer reference;
  private final IntToDoubleFunction keeps;
  private final @Nullable Reviser reviser;
  private EdgeList held = EdgeList.builder(0).build();

  /** The first or reference layer, from when it is drawn until its turn comes. */
  private @Nullable EdgeSink origin;

  public PersistentChain(
      EdgeContext context,
      int aspect,
      @Nullable Integer reference,
      IntToDoubleFunction keeps,
      @Nullable Reviser reviser) {
    this.reviser = reviser;
    this.context = context;
    this.aspect = aspect;
    this.reference = reference;
    this.keeps = keeps;
  }

  @Override
  public void sample(int layer, IntFunction<EdgeSink> wrapped, EdgeSink sink) {
    int originLayer = context.layers().moved(layer, aspect, reference == null ? 0 : reference);
    if (context.layers().coordinate(layer, aspect) == 0) {
      origin = revised(originLayer, wrapped.apply(originLayer));
      held = EdgeMerge.sorted(origin, originLayer);
    }
    if (layer == originLayer) {
      requireNonNull(origin).edges().forEach(sink::add);
      sink.report(origin.request());
      origin = null;
      return;
    }
    double keep = keeps.applyAsDouble(layer);
    EdgeSink drawn = wrapped.apply(layer);
    EdgeRequest request =
        drawn
            .request()
            .times(1 - keep)
            .plus(unite(layer, EdgeMerge.sorted(drawn, layer), keep, sink));
    for (EdgeList edges : drawn.edges()) {
      if (edges.pair().isInterlayer()) {
        sink.add(edges);
        request = request.plus(count(edges).times(keep));
      }
    }
    sink.report(request);
  }

  private EdgeSink revised(int layer, EdgeSink drawn) {
    if (reviser == null) {
      return drawn;
    }
    EdgeSink sink = new EdgeSink(layer);
    reviser.reviseAll(layer, drawn, sink);
    return sink;
  }

  /** Emits the union, and returns what the held edges were expected to add to it. */
  private EdgeRequest unite(int layer, EdgeList fresh, double keep, EdgeSink sink) {
    Labels labels = context.labels(layer);
    RandomStream random = context.random(layer);
    EdgeMerge merge = new EdgeMerge(held, fresh);
    double expected = keep * held.size() + (1 - keep) * fresh.size();
    EdgeList.Builder union =
        EdgeList.builder(merge.where()).reserve((long) (expected + 6 * Math.sqrt(expected)));
    BitSet kept = new BitSet();
    int keepable = 0;
    int inside = 0;
    int coinciding = 0;
    while (merge.next()) {
      boolean isFresh = merge.currentEdge() >= 0 && !random.bernoulli(keep);
      boolean isKept = false;
      if (merge.earlierEdge() >= 0
          && labels.isPresent(merge.source())
          && labels.isPresent(merge.target())) {
        keepable++;
        inside += labels.shares(merge.source(), labels, merge.target()) ? 1 : 0;
        isKept = random.bernoulli(keep);
      }
      if (isKept) {
        kept.set(union.size());
        union.addFrom(held, merge.earlierEdge());
        coinciding += isFresh ? 1 : 0;
      } else if (isFresh) {
        union.addFrom(fresh, merge.currentEdge());
      }
    }
    EdgeList edges =
        reviser == null ? union.build() : reviser.revise(layer, union.build(), kept, sink);
    sink.add(edges);
    held = reference == null ? edges : held;
    return new EdgeRequest(keep * keepable, keep * inside, coinciding);
  }

  private EdgeRequest count(EdgeList edges) {
    Labels sources = context.labels(edges.pair().source());
    Labels targets = context.labels(edges.pair().target());
    long inside =
        IntStream.range(0, edges.size())
            .filter(e -> sources.shares(edges.source(e), targets, edges.target(e)))
            .count();
    return new EdgeRequest(edges.size(), (double) inside, 0);
  }
}
