package org.mesoplex.edges;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.mesoplex.core.model.EdgeRequest;
import org.mesoplex.core.model.EdgeSink;
import org.mesoplex.core.network.Communities;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.LayerPair;
import org.mesoplex.core.random.RandomStream;

/**
 * Samples one layer of {@link Spatial} or {@link Latent}. The first try at each edge does not
 * depend on the others, so all are drawn in an order that suits the cache. They are then placed in
 * random order, and those that repeat an edge draw again, which is the law of drawing one by one.
 */
final class SpatialLayer {
  /** A node of a smaller expected degree is left out, so that no weight underflows. */
  private static final double SMALLEST_DEGREE = 1e-100;

  /** Marks a try whose second end may lie anywhere in the layer. */
  private static final long ANYWHERE = Long.MIN_VALUE;

  private final double[] degrees;
  private final double mu;
  private final RandomStream random;
  private final Communities communities;
  private final PartnerSearch inside;
  private final PartnerSearch anywhere;

  SpatialLayer(
      Labels labels, double[] degrees, Points points, Decay decay, double mu, RandomStream random) {
    this.degrees = degrees;
    this.mu = mu;
    this.random = random;
    int[] active = labels.toArray();
    Arrays.setAll(active, node -> degrees[node] < SMALLEST_DEGREE ? Labels.ABSENT : active[node]);
    communities = new Communities(Labels.of(active));
    Communities none = new Communities(Labels.of());
    Arrays.setAll(active, node -> Math.min(0, active[node]));
    inside =
        new PartnerSearch(
            new PointTree(mu < 1 ? communities : none, points, degrees), decay, random);
    anywhere =
        new PartnerSearch(
            new PointTree(mu > 0 ? new Communities(Labels.of(active)) : none, points, degrees),
            decay,
            random);
  }

  void sample(int layer, EdgeSink sink) {
    double total = 0;
    double squares = 0;
    double room = 0;
    for (int r = 0; r < communities.count(); r++) {
      double kappa = 0;
      for (int k = communities.start(r); k < communities.start(r + 1); k++) {
        double degree = degrees[communities.nodeAt(k)];
        kappa += degree;
        room +=
            Math.min((1 - mu) * degree / 2, communities.size(r))
                + Math.min(mu * degree / 2, degrees.length);
      }
      total += kappa;
      squares += kappa * kappa;
    }
    PairList pairs = PairList.expecting(room);
    inside.drawFirstTries((1 - mu) / 2, pairs::add);
    anywhere.drawFirstTries(mu / 2, pair -> pairs.add(pair | ANYWHERE));
    place(pairs);
    sink.add(pairs.toSortedEdges(degrees.length, LayerPair.within(layer)));
    double wantedInside = total == 0 ? 0 : ((1 - mu) * total + mu * squares / total) / 2;
    sink.report(
        new EdgeRequest(total / 2, wantedInside, inside.notPlaced() + anywhere.notPlaced()));
  }

  /** Replaces the tries by the edges that they become. */
  private void place(PairList pairs) {
    for (int k = pairs.size() - 1; k > 0; k--) {
      int other = random.nextInt(k + 1);
      long held = pairs.get(k);
      pairs.set(k, pairs.get(other));
      pairs.set(other, held);
    }
    LongOpenHashSet edges = new LongOpenHashSet(pairs.size());
    for (int k = 0; k < pairs.size(); k++) {
      long pair = pairs.get(k);
      int first = PairList.first(pair & ~ANYWHERE);
      if (!edges.add(PairList.unordered(first, PairList.second(pair)))) {
        (pair < 0 ? anywhere : inside).redraw(first, edges);
      }
    }
    pairs.clear();
    edges.forEach((LongConsumer) pairs::add);
  }
}
