package org.mesoplex.dependencies;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/**
 * Layers form consecutive blocks, which are its groups. A share with nobody to copy from, as in a
 * block of one layer, goes to the null distribution. A row takes O(layers). Immutable.
 */
@Plugin(
    name = "block-multiplex",
    description =
        "Layers copy within their block, and less or not at all between blocks. Each block is a"
            + " group.")
public record BlockMultiplex(
    @Param(
            description = "The probability of copying from some other layer of the block.",
            min = 0,
            max = 1)
        double p,
    @Param(
            description = "The probability of copying from some layer outside the block.",
            defaultValue = "0",
            min = 0,
            max = 1)
        double pBetween,
    @Param(
            description = "The number of blocks, as equal in size as can be. Give this or sizes.",
            min = 1)
        @Nullable Integer blocks,
    @Param(description = "The number of layers in each block.", defaultValue = "[]", min = 1)
        List<Integer> sizes)
    implements DependencyStructure {

  public BlockMultiplex {
    sizes = List.copyOf(sizes);
    if (blocks == null && sizes.isEmpty()) {
      throw new InputException("give 'blocks', their number, or 'sizes', the layers in each.");
    }
    if (blocks != null && !sizes.isEmpty() && blocks != sizes.size()) {
      throw new InputException(
          "blocks is "
              + blocks
              + ", but sizes lists "
              + sizes.size()
              + ". Make them agree, or leave one out.");
    }
  }

  /** Makes the structure with blocks as equal in size as can be. */
  public BlockMultiplex(double p, double pBetween, int blocks) {
    this(p, pBetween, blocks, List.of());
  }

  @Override
  public DependencyTensor tensor(int nodes, Layers layers) {
    int[] starts = starts(layers.count());
    return new DependencyTensor() {
      @Override
      public void row(int layer, Row row) {
        int from = starts[group(layer)];
        int to = starts[group(layer) + 1];
        for (int source = 0; source < layers.count(); source++) {
          if (source < from || source >= to) {
            row.copy(source, pBetween / (layers.count() - (to - from)));
          } else if (source != layer) {
            row.copy(source, p / (to - from - 1));
          }
        }
      }

      @Override
      public int group(int layer) {
        return Math.abs(Arrays.binarySearch(starts, layer) + 1) - 1;
      }
    };
  }

  private int[] starts(int layers) {
    int count = blocks == null ? sizes.size() : blocks;
    long listed = sizes.stream().mapToLong(Integer::longValue).sum();
    if (!sizes.isEmpty() && listed != layers) {
      throw new InputException(
          "the sizes sum to " + listed + ", but there are " + layers + " layers. Make them agree.");
    }
    if (count > layers) {
      throw new InputException(
          layers + " layers cannot form " + count + " blocks. Use fewer blocks.");
    }
    int[] starts = new int[count + 1];
    for (int b = 0; b < count; b++) {
      int even = layers / count + (b < layers % count ? 1 : 0);
      starts[b + 1] = starts[b] + (sizes.isEmpty() ? even : sizes.get(b));
    }
    return starts;
  }
}
