package org.mesoplex.detection.modularity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.internal.shared.Spelling;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Codec;
import org.mesoplex.core.plugin.ReadBy;
import org.mesoplex.core.plugin.Setting;

/**
 * How much each layer counts in modularity. Users write a list with a weight for each layer, or
 * weights by the names of layers, and the others then weigh 1. A negative weight turns a layer's
 * edges into repulsions. Immutable.
 *
 * @param values none, or one for each layer in layer order
 * @param byName by an element of any aspect
 */
@ReadBy(LayerWeights.Syntax.class)
public record LayerWeights(List<Double> values, Map<String, Double> byName) {
  /** Every layer weighs 1. */
  public static final LayerWeights EQUAL = new LayerWeights(List.of(), Map.of());

  static final String DESCRIPTION =
      "What each layer's edges and null term count for: one per layer, or by name like {work: 2}.";

  public LayerWeights {
    values = List.copyOf(values);
    byName = Collections.unmodifiableMap(new TreeMap<>(byName));
  }

  public static LayerWeights of(double... weights) {
    return new LayerWeights(Arrays.stream(weights).boxed().toList(), Map.of());
  }

  /**
   * Returns the network with each edge times its layer's weight, or its two layers' mean weight.
   */
  Network applyTo(Network network) {
    if (equals(EQUAL)) {
      return network;
    }
    double[] weights = perLayer(network.layers());
    List<EdgeList> lists = new ArrayList<>();
    for (EdgeList edges : network.edgeLists()) {
      double factor = (weights[edges.pair().source()] + weights[edges.pair().target()]) / 2;
      lists.add(
          edges.withWeights(
              IntStream.range(0, edges.size())
                  .mapToDouble(edge -> factor * edges.weight(edge))
                  .toArray()));
    }
    return new Network(network.stateNodes(), lists, network.nodeAttributes());
  }

  private double[] perLayer(Layers layers) {
    if (!values.isEmpty() && values.size() != layers.count()) {
      throw new InputException(
          "layer-weights has "
              + values.size()
              + " values, for a network whose layers number "
              + layers.count()
              + ". Give one per layer, or name the layers, like {work: 2}.");
    }
    double[] weights = new double[layers.count()];
    Arrays.setAll(weights, layer -> values.isEmpty() ? 1 : values.get(layer));
    byName.forEach(
        (name, weight) -> {
          int aspect = aspectOf(name, layers);
          int element = layers.elements(aspect).indexOf(name);
          Arrays.setAll(
              weights,
              layer -> weights[layer] * (layers.coordinate(layer, aspect) == element ? weight : 1));
        });
    return weights;
  }

  private static int aspectOf(String name, Layers layers) {
    int[] aspects =
        IntStream.range(0, layers.aspects().size())
            .filter(aspect -> layers.elements(aspect).indexOf(name) >= 0)
            .toArray();
    if (aspects.length > 1) {
      throw new InputException(
          "layer-weights names '"
              + name
              + "', which several aspects have. Give a list with one weight per layer.");
    }
    if (aspects.length == 0) {
      List<String> known =
          IntStream.range(0, layers.aspects().size())
              .mapToObj(layers::elements)
              .flatMap(names -> IntStream.range(0, names.size()).mapToObj(names::get))
              .toList();
      throw new InputException(
          "layer-weights names '" + name + "', which is no layer." + Spelling.suggest(name, known));
    }
    return aspects[0];
  }

  static final class Syntax implements Codec<LayerWeights> {
    @Override
    public String syntax() {
      return "[number per layer, ...] or {layer: number, ...}";
    }

    @Override
    public LayerWeights read(Setting setting, Catalog catalog) {
      Map<String, Double> byName = new TreeMap<>();
      if (!setting.isMap()) {
        return new LayerWeights(setting.items().stream().map(Setting::number).toList(), byName);
      }
      setting
          .entries()
          .forEach(
              (name, weight) -> {
                if (!name.equals(Setting.BASE)) {
                  byName.put(name, weight.number());
                }
              });
      Setting base = setting.entries().get(Setting.BASE);
      return new LayerWeights(base == null ? List.of() : read(base, catalog).values, byName);
    }

    @Override
    public Object write(LayerWeights weights) {
      Map<String, Object> entries = new TreeMap<>(weights.byName);
      if (!weights.values.isEmpty()) {
        entries.put(Setting.BASE, weights.values);
      }
      return weights.byName.isEmpty() ? weights.values : entries;
    }
  }
}
