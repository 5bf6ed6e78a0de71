package org.mesoplex.core.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rows of one pair of layers, in blocks, so that growing copies nothing. */
final class EdgeRows {
  private static final int LARGEST_BLOCK = 1 << 15;

  private final List<Block> blocks = new ArrayList<>(2);
  private Block last = new Block(4);
  private long size;

  EdgeRows() {
    blocks.add(last);
  }

  private static final class Block {
    final int[] sources;
    final int[] targets;
    double @Nullable [] weights;
    double @Nullable [] timestamps;
    int size;

    Block(int capacity) {
      sources = new int[capacity];
      targets = new int[capacity];
    }

    double[] filled(double value) {
      double[] values = new double[sources.length];
      Arrays.fill(values, value);
      return values;
    }
  }

  void add(int source, int target) {
    if (last.size == last.sources.length) {
      last = new Block((int) Math.min(LARGEST_BLOCK, size / 2 + 4));
      blocks.add(last);
    }
    last.sources[last.size] = source;
    last.targets[last.size++] = target;
    size++;
  }

  void weight(double weight) {
    if (last.weights == null) {
      last.weights = last.filled(1);
    }
    last.weights[last.size - 1] = weight;
  }

  void timestamp(double timestamp) {
    if (last.timestamps == null) {
      last.timestamps = last.filled(Double.NaN);
    }
    last.timestamps[last.size - 1] = timestamp;
  }

  long size() {
    return size;
  }

  /** Moves the rows into flat arrays from a position on, and empties itself. */
  void drainInto(EdgeMerger flat, int from, boolean flipped) {
    int at = from;
    for (Block block : blocks) {
      System.arraycopy(block.sources, 0, flipped ? flat.targets : flat.sources, at, block.size);
      System.arraycopy(block.targets, 0, flipped ? flat.sources : flat.targets, at, block.size);
      if (block.weights != null) {
        System.arraycopy(block.weights, 0, flat.weights(), at, block.size);
      }
      if (block.timestamps != null) {
        System.arraycopy(block.timestamps, 0, flat.timestamps(), at, block.size);
      }
      at += block.size;
    }
    blocks.clear();
  }
}
