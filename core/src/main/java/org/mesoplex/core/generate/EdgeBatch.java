package org.mesoplex.core.generate;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Whole parts of an edge model, which one task draws in layer order. Immutable. */
public final class EdgeBatch {
  private final int[] layers;
  private final int[] layersRead;

  EdgeBatch(int[] layers, int[] layersRead) {
    this.layers = layers;
    this.layersRead = layersRead;
  }

  /** Returns the layers whose edges it draws, in increasing order. */
  public IntStream layers() {
    return Arrays.stream(layers);
  }

  /** Returns the layers whose labels it must be given, in increasing order. Its own are there. */
  public IntStream layersRead() {
    return Arrays.stream(layersRead);
  }

  boolean reads(int layer) {
    return Arrays.binarySearch(layersRead, layer) >= 0;
  }
}
