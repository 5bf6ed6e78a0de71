package org.mesoplex.detection.infer;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;

/** Collects the entries of a layer-coupled tensor into {@link CopyRules}. For one thread. */
final class RulesBuilder {
  private final Layers layers;
  private final int stride;
  private final int pathLength;
  private final double[] previous;
  private final IntArrayList[] sources;
  private final DoubleArrayList[] weights;
  private final IntArrayList[] dependents;
  private final double[] poolWeight;
  private int pooledAspect = -1;

  /** Paths run along the given ordered aspect, or nowhere if it is -1. */
  RulesBuilder(Layers layers, int pathAspect) {
    this.layers = layers;
    stride = pathAspect < 0 ? 1 : layers.stride(pathAspect);
    pathLength = pathAspect < 0 ? 1 : layers.aspect(pathAspect).size();
    previous = new double[layers.count()];
    poolWeight = new double[layers.count()];
    sources = new IntArrayList[layers.count()];
    weights = new DoubleArrayList[layers.count()];
    dependents = new IntArrayList[layers.count()];
    Arrays.setAll(sources, layer -> new IntArrayList());
    Arrays.setAll(weights, layer -> new DoubleArrayList());
    Arrays.setAll(dependents, layer -> new IntArrayList());
  }

  /** Returns the longest aspect of one kind, or -1 if none has two elements. */
  static int longest(Layers layers, boolean ordered) {
    int best = -1;
    for (int aspect = 0; aspect < layers.aspects().size(); aspect++) {
      Aspect each = layers.aspect(aspect);
      if (each.ordered() == ordered && each.size() > (best < 0 ? 1 : layers.aspect(best).size())) {
        best = aspect;
      }
    }
    return best;
  }

  /**
   * Adds an entry, once. Returns its place among the rule's sources, or -1 if it is on the path.
   */
  int copy(int layer, int source, double probability) {
    if (source == layer - stride && layer / stride % pathLength > 0) {
      previous[layer] = probability;
      return -1;
    }
    if (source / layers.classSize() < layer / layers.classSize()) {
      dependents[source].add(layer);
    }
    sources[layer].add(source);
    weights[layer].add(probability);
    return sources[layer].size() - 1;
  }

  /**
   * Lets a layer copy evenly from all others along an unordered aspect, the same for all layers.
   */
  void pool(int layer, int aspect, double probability) {
    pooledAspect = aspect;
    poolWeight[layer] = probability / (layers.aspect(aspect).size() - 1);
  }

  CopyRules build(IntToDoubleFunction scale) {
    int poolSize = pooledAspect < 0 ? 0 : layers.aspect(pooledAspect).size();
    CopyRules.Rule[] rules = new CopyRules.Rule[layers.count()];
    Arrays.setAll(
        rules,
        layer ->
            new CopyRules.Rule(
                previous[layer],
                sources[layer].toIntArray(),
                weights[layer].toDoubleArray(),
                pooledAspect < 0 ? -1 : line(layers, layer, pooledAspect),
                poolWeight[layer],
                dependents[layer].toIntArray()));
    return new CopyRules(rules, stride, pathLength, poolSize, scale);
  }

  /** Numbers the sets of layers that differ in one aspect alone. */
  static int line(Layers layers, int layer, int aspect) {
    int step = layers.stride(aspect);
    return layer / step / layers.aspect(aspect).size() * step + layer % step;
  }
}
