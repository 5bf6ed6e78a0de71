package org.mesoplex.edges;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.random.RandomStream;

/** Finds second ends for the edges of a {@link SpatialLayer}, each within its first end's group. */
final class PartnerSearch {
  /** An envelope that has ruled out this many partners is worth keeping for the next redraw. */
  private static final int WORTH_KEEPING = 12;

  /** A node starts at most this many edges more than it has partners, which bounds the work. */
  private static final int SPARE_TRIES = 64;

  private final PointTree tree;
  private final Decay decay;
  private final RandomStream random;
  private final Envelope shared;
  private final Int2ObjectOpenHashMap<Envelope> kept = new Int2ObjectOpenHashMap<>();
  private Envelope own;
  private double notPlaced;

  PartnerSearch(PointTree tree, Decay decay, RandomStream random) {
    this.tree = tree;
    this.decay = decay;
    this.random = random;
    shared = new Envelope(tree, decay, random);
    own = new Envelope(tree, decay, random);
  }

  /**
   * Starts Poisson({@code rate} times its weight) edges at each node, and draws a second end for
   * each, heedless of repeats. Neighbours come one after another, and share their work.
   */
  void drawFirstTries(double rate, LongConsumer tries) {
    for (int root : tree.roots()) {
      visit(root, root, rate, tries);
    }
  }

  private void visit(int cell, int root, double rate, LongConsumer tries) {
    boolean small =
        tree.to(cell) - tree.from(cell) > 1
            && decay.roughCost(tree.diameter(cell)) <= Envelope.SLACK;
    if (!small && !tree.isLeaf(cell)) {
      visit(cell + 1, root, rate, tries);
      visit(tree.upperHalf(cell), root, rate, tries);
      return;
    }
    if (small) {
      shared.serveCell(cell, root);
    }
    for (int position = tree.from(cell); position < tree.to(cell); position++) {
      long wanted = random.poisson(rate * tree.line().weight(position));
      long possible = Math.min(wanted, (long) tree.to(root) - tree.from(root) + SPARE_TRIES);
      notPlaced += (double) (wanted - possible);
      drawFor(position, possible, small ? shared : null, root, tries);
    }
  }

  private void drawFor(
      int position, long count, @Nullable Envelope ofCell, int root, LongConsumer tries) {
    Envelope envelope = ofCell;
    for (long k = 0; k < count; k++) {
      int partner = envelope == null ? Envelope.NOBODY : envelope.draw(position, other -> false);
      if (partner == Envelope.NOBODY) {
        envelope = own;
        own.servePoint(position, root);
        partner = own.draw(position, other -> false);
      }
      if (partner == Envelope.NOBODY) {
        notPlaced++;
      } else {
        tries.accept(PairList.ordered(tree.nodeAt(position), tree.nodeAt(partner)));
      }
    }
  }

  /** Adds an edge from a node to a partner that it does not have yet, if there is one. */
  void redraw(int node, LongOpenHashSet edges) {
    int position = tree.positionOf(node);
    Envelope envelope = kept.get(node);
    boolean fresh = envelope == null;
    if (envelope == null) {
      envelope = own;
      own.servePoint(position, tree.rootOf(node));
    }
    if (envelope.draw(position, other -> !edges.add(PairList.unordered(node, tree.nodeAt(other))))
        == Envelope.NOBODY) {
      notPlaced++;
    }
    if (fresh && own.ruledOut() >= WORTH_KEEPING) {
      kept.put(node, own);
      own = new Envelope(tree, decay, random);
    }
  }

  double notPlaced() {
    return notPlaced;
  }
}
