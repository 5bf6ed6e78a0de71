package org.mesoplex.core.generate;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.mesoplex.core.PluginException;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.EdgeShape;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.plugin.PluginFaults;

/** Runs an edge model's sampler, and names the model if it throws or emits what cannot be. */
record CheckedSampler(EdgeModel plugin, EdgeSampler sampler, EdgeContext context)
    implements EdgeSampler {

  @Override
  public void sample(int layer, EdgeSink sink) {
    EdgeSink own = new EdgeSink(layer);
    PluginFaults.run(plugin, () -> sampler.sample(layer, own));
    Set<List<Integer>> seen = new HashSet<>();
    for (EdgeList edges : own.edges()) {
      LayerPair pair = edges.pair();
      if (Math.max(pair.source(), pair.target()) != layer
          || Math.min(pair.source(), pair.target()) < 0) {
        throw broke("edges from layer " + pair.source() + " to layer " + pair.target(), layer);
      }
      if (!seen.add(List.of(pair.source(), pair.target()))) {
        throw broke("two lists for one pair of layers", layer);
      }
      requireShape(edges, layer);
      requireStateNodes(edges, layer);
      sink.add(edges);
    }
    if (own.request().isKnown()) {
      sink.report(own.request());
    }
  }

  private void requireShape(EdgeList edges, int layer) {
    EdgeShape shape = PluginFaults.call(plugin, plugin::shape);
    if ((edges.pair().isInterlayer() && !shape.interlayer())
        || (edges.isWeighted() && !shape.weighted())
        || (edges.size() > 0 && edges.isTimestamped() != shape.timestamped())) {
      throw broke("edges that do not fit its shape() of " + shape, layer);
    }
    if (edges.isWeighted() || edges.isTimestamped()) {
      for (int e = 0; e < edges.size(); e++) {
        if (!(edges.weight(e) >= 0 && edges.weight(e) < Double.POSITIVE_INFINITY)) {
          throw broke("the weight " + edges.weight(e), layer);
        }
        if (edges.isTimestamped() && !Double.isFinite(edges.timestamp(e))) {
          throw broke("the timestamp " + edges.timestamp(e), layer);
        }
      }
    }
  }

  private void requireStateNodes(EdgeList edges, int layer) {
    Labels sources = context.labels(edges.pair().source());
    Labels targets = context.labels(edges.pair().target());
    int last = context.nodes() - 1;
    boolean allPresent = sources.presentCount() > last && targets.presentCount() > last;
    if (allPresent && staysWithin(edges, last)) {
      return;
    }
    for (int e = 0; e < edges.size(); e++) {
      int source = edges.source(e);
      int target = edges.target(e);
      if (Math.min(source, target) < 0 || Math.max(source, target) > last) {
        throw broke(
            "the edge (" + source + ", " + target + "), but nodes run from 0 to " + last, layer);
      }
      if (!allPresent && !(sources.isPresent(source) && targets.isPresent(target))) {
        throw broke(
            "the edge (" + source + ", " + target + "), which ends at an absent node", layer);
      }
    }
  }

  /** Has no branch, so that it checks several edges at once. */
  private static boolean staysWithin(EdgeList edges, int last) {
    int signs = 0;
    for (int e = 0; e < edges.size(); e++) {
      signs |=
          edges.source(e) | edges.target(e) | (last - edges.source(e)) | (last - edges.target(e));
    }
    return signs >= 0;
  }

  private PluginException broke(String what, int layer) {
    return PluginFaults.broke(
        plugin, "emitted, for " + context.layers().describe(layer) + ", " + what);
  }

  @Override
  public Set<Integer> chainedAspects() {
    Set<Integer> aspects = PluginFaults.call(plugin, sampler::chainedAspects);
    if (aspects.stream().anyMatch(a -> a < 0 || a >= context.layers().aspects().size())) {
      throw PluginFaults.broke(
          plugin, "chains the aspects " + aspects + ", which do not all exist");
    }
    return aspects;
  }

  @Override
  public EdgeSampler startPart() {
    return new CheckedSampler(plugin, PluginFaults.call(plugin, sampler::startPart), context);
  }

  @Override
  public Map<String, IntToDoubleFunction> nodeAttributes() {
    return PluginFaults.call(plugin, sampler::nodeAttributes);
  }

  @Override
  public int lookback() {
    return Math.max(0, PluginFaults.call(plugin, sampler::lookback));
  }

  @Override
  public double expectedEdges(int layer) {
    double edges = PluginFaults.call(plugin, () -> sampler.expectedEdges(layer));
    if (!(edges >= 0)) {
      throw PluginFaults.broke(plugin, "expects " + edges + " edges");
    }
    return edges;
  }

  @Override
  public double workingBytes(int layer, int nodes) {
    double bytes = PluginFaults.call(plugin, () -> sampler.workingBytes(layer, nodes));
    if (!(bytes >= 0)) {
      throw PluginFaults.broke(plugin, "needs " + bytes + " bytes");
    }
    return bytes;
  }
}
