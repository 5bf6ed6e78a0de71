package org.mesoplex.examples.plugin;

import java.util.HashSet;
import java.util.Set;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.EdgeModel;
import org.mesoplex.core.model.EdgeSampler;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.network.Communities;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.core.random.RandomStream;

/** Each community is a ring lattice, and some edges are rewired to a random node of the layer. */
@Plugin(
    name = "small-world",
    description = "Communities are ring lattices, with some edges rewired.")
public record SmallWorld(
    @Param(description = "The neighbours on each side.", defaultValue = "2", min = 1) int reach,
    @Param(description = "The share of edges rewired.", defaultValue = "0.1", min = 0, max = 1)
        double rewire)
    implements EdgeModel {

  @Override
  public EdgeSampler prepare(EdgeContext context) {
    // All randomness comes from the context, so the edges do not depend on the threads.
    return (layer, sink) ->
        sample(new Communities(context.labels(layer)), context.random(layer), sink);
  }

  private void sample(Communities communities, RandomStream random, EdgeSink sink) {
    int present = communities.start(communities.count());
    Set<Long> seen = new HashSet<>();
    for (int c = 0; c < communities.count(); c++) {
      int size = communities.size(c);
      for (int place = 0; place < size; place++) {
        int node = communities.member(c, place);
        for (int step = 1; step <= Math.min(reach, size / 2); step++) {
          int other =
              random.bernoulli(rewire)
                  ? communities.nodeAt(random.nextInt(present))
                  : communities.member(c, (place + step) % size);
          if (other != node
              && seen.add((long) Math.min(node, other) << 32 | Math.max(node, other))) {
            sink.add(node, other);
          }
        }
      }
    }
  }
}
