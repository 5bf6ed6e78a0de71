package org.mesoplex.dependencies;

import java.util.stream.IntStream;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.PluginFaults;

/** A structure over the elements of one aspect, lifted to all layers and weighted. */
final class AspectTensor implements DependencyTensor {
  private final DependencyStructure structure;
  private final DependencyTensor tensor;
  private final double weight;
  private final int nodes;
  private final Layers layers;
  private final int aspect;
  private final boolean scaled;
  private int groupCount;

  AspectTensor(DependencyStructure structure, double weight, int nodes, Layers layers, int aspect) {
    this.structure = structure;
    this.weight = weight;
    this.nodes = nodes;
    this.layers = layers;
    this.aspect = aspect;
    tensor =
        PluginFaults.call(
            structure, () -> structure.tensor(nodes, Layers.of(layers.aspect(aspect))));
    scaled =
        PluginFaults.call(
            structure, () -> IntStream.range(0, nodes).anyMatch(i -> tensor.scale(i) != 1));
  }

  @Override
  public void row(int layer, Row row) {
    Row lifted =
        new Row() {
          @Override
          public void copy(int element, double probability) {
            if (scaled) {
              // A factor on one aspect alone is no factor on the node's whole row.
              IntStream.range(0, nodes).forEach(node -> copy(node, node, element, probability));
            } else if (probability != 0) {
              row.copy(layers.moved(layer, aspect, element), weight * probability);
            }
          }

          @Override
          public void copy(int node, int sourceNode, int element, double probability) {
            if (probability != 0) {
              row.copy(
                  node,
                  sourceNode,
                  layers.moved(layer, aspect, element),
                  weight * probability * tensor.scale(node));
            }
          }
        };
    PluginFaults.run(structure, () -> tensor.row(layers.coordinate(layer, aspect), lifted));
  }

  @Override
  public int group(int layer) {
    return PluginFaults.call(structure, () -> tensor.group(layers.coordinate(layer, aspect)));
  }

  int groupCount() {
    if (groupCount == 0) {
      for (int element = 0; element < layers.aspect(aspect).size(); element++) {
        groupCount = Math.max(groupCount, group(layers.moved(0, aspect, element)) + 1);
      }
    }
    return groupCount;
  }

  @Override
  public int memory() {
    return PluginFaults.call(structure, tensor::memory);
  }
}
