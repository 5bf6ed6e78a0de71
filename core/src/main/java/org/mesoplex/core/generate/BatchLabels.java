package org.mesoplex.core.generate;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PrimitiveIterator;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.mesoplex.core.network.Labels;
import org.slf4j.LoggerFactory;

/** The labels that a batch of edges reads: a window on those it is given, and any others afresh. */
final class BatchLabels implements IntFunction<Labels> {
  /** A partition of up to this many state nodes is kept whole once it had to be sampled here. */
  private static final long SMALL_PARTITION = 1 << 26;

  private final SplitGeneration run;
  private final EdgeBatch batch;
  private final PrimitiveIterator.OfInt givenLayers;
  private final Iterator<Labels> given;
  private final NavigableMap<Integer, Labels> window = new TreeMap<>();
  private final Map<Integer, Labels> resampled = new HashMap<>();
  private int taken = -1;

  BatchLabels(SplitGeneration run, EdgeBatch batch, Iterator<Labels> given) {
    this.run = run;
    this.batch = batch;
    givenLayers = batch.layersRead().iterator();
    this.given = given;
  }

  /** Lets go of the labels before one layer, and takes those up to another. */
  synchronized void move(int first, int last) {
    window.headMap(first).clear();
    takeUpTo(last);
  }

  private void takeUpTo(int layer) {
    while (taken < layer) {
      Labels labels = given.next();
      if (labels.size() != run.model().nodes()) {
        throw new IllegalArgumentException(
            "A layer needs " + run.model().nodes() + " labels, got " + labels.size() + ".");
      }
      taken = givenLayers.nextInt();
      window.put(taken, labels);
    }
  }

  @Override
  public synchronized Labels apply(int layer) {
    if (layer > taken && batch.reads(layer)) {
      takeUpTo(layer);
    }
    Labels labels = window.get(layer);
    if (labels != null) {
      return labels;
    }
    if (!resampled.containsKey(layer)) {
      LoggerFactory.getLogger(BatchLabels.class)
          .info("The edge model reads layer {} unannounced, so it is sampled again.", layer);
      int count = run.layers().count();
      boolean small = (long) count * run.model().nodes() <= SMALL_PARTITION;
      resample(small ? 0 : layer, small ? count : layer + 1);
    }
    return requireNonNull(resampled.get(layer));
  }

  private void resample(int from, int to) {
    int nodes = run.model().nodes();
    List<LabelJoiner> labels =
        Stream.generate(() -> new LabelJoiner(nodes)).limit(to - from).toList();
    int ranges = run.fewestRanges();
    for (int index = 0; index < ranges; index++) {
      NodeRange range = NodeRange.piece(index, ranges, nodes);
      Iterator<Labels> layers = run.labels(range);
      for (int layer = 0; layer < to; layer++) {
        Labels piece = layers.next();
        if (layer >= from) {
          labels.get(layer - from).add(range.from(), piece);
        }
      }
    }
    for (int layer = from; layer < to; layer++) {
      resampled.put(layer, labels.get(layer - from).labels());
    }
  }
}
