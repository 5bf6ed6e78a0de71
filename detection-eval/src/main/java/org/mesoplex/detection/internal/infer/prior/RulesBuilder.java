package org.mesoplex.detection.internal.infer.prior;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;

/** Collects the entries of a layer-coupled tensor into {@link UpdateRules}. For one thread. */
public final class RulesBuilder {
  private final Layers layers;
  private final int pathAspect;
  private final double[] previous;
  private final IntArrayList[] sources;
  private final DoubleArrayList[] weights;
  private final double[] poolWeight;
  private int pooledAspect = -1;

  /** Paths run along the given ordered aspect, or nowhere if it is -1. */
  public RulesBuilder(Layers layers, int pathAspect) {
    this.layers = layers;
    this.pathAspect = pathAspect;
    previous = new double[layers.count()];
    poolWeight = new double[layers.count()];
    sources = new IntArrayList[layers.count()];
    weights = new DoubleArrayList[layers.count()];
    Arrays.setAll(sources, layer -> new IntArrayList());
    Arrays.setAll(weights, layer -> new DoubleArrayList());
  }

  /** Returns the longest aspect of one kind, or -1 if none has two elements. */
  public static int longest(Layers layers, boolean ordered) {
    int best = -1;
    for (int aspect = 0; aspect < layers.aspects().size(); aspect++) {
      Aspect each = layers.aspect(aspect);
      if (each.ordered() == ordered && each.size() > (best < 0 ? 1 : layers.aspect(best).size())) {
        best = aspect;
      }
    }
    return best;
  }

  /** Adds an entry, once. */
  public void copy(int layer, int source, double probability) {
    if (pathAspect >= 0
        && source == layer - layers.stride(pathAspect)
        && layers.coordinate(layer, pathAspect) > 0) {
      previous[layer] = probability;
    } else {
      sources[layer].add(source);
      weights[layer].add(probability);
    }
  }

  /** Lets a layer copy evenly from all others along an unordered aspect, one for all layers. */
  public void pool(int layer, int aspect, double probability) {
    pooledAspect = aspect;
    poolWeight[layer] = probability / (layers.aspect(aspect).size() - 1);
  }

  public UpdateRules build(
      UpdateRules.Bridge bridge, IntToDoubleFunction scale, boolean absentDrawsAnew) {
    UpdateRules.Rule[] rules = new UpdateRules.Rule[layers.count()];
    Arrays.setAll(
        rules,
        layer ->
            new UpdateRules.Rule(
                previous[layer],
                sources[layer].toIntArray(),
                weights[layer].toDoubleArray(),
                pooledAspect < 0 ? -1 : layers.moved(layer, pooledAspect, 0),
                poolWeight[layer]));
    int poolSize = pooledAspect < 0 ? 0 : layers.aspect(pooledAspect).size();
    return new UpdateRules(rules, pathAspect, poolSize, bridge, scale, absentDrawsAnew, false);
  }
}
