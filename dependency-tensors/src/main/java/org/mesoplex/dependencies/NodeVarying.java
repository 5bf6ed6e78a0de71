package org.mesoplex.dependencies;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.network.Names;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.core.plugin.PluginFaults;

/**
 * Multiplies all of a node's copying probabilities by its factor. Keeps the groups of the base. It
 * takes memory for each factor. Immutable.
 */
@Plugin(
    name = "node-varying",
    description = "Wraps a structure, and scales its probabilities by a factor for each node.")
public record NodeVarying(
    @Param(description = "The structure to scale.") DependencyStructure base,
    @Param(
            description =
                "A factor for each node, or for each of several equal runs of consecutive nodes."
                    + " Give this or file.",
            defaultValue = "[]",
            min = 0,
            max = NodeVarying.MAX)
        List<Double> factors,
    @Param(description = "The factors, with the columns node and factor.") @Nullable Table file)
    implements DependencyStructure {
  private static final double MAX = 1e9;

  public NodeVarying {
    factors = List.copyOf(factors);
    if (factors.isEmpty() == (file == null)) {
      throw new InputException("give either 'factors', a list, or 'file'.");
    }
  }

  /** Takes a factor for each node, or for each of several equal runs of consecutive nodes. */
  public NodeVarying(DependencyStructure base, double... factors) {
    this(base, Arrays.stream(factors).boxed().toList(), null);
  }

  @Override
  public DependencyTensor tensor(int nodes, Layers layers) {
    double[] runs = factorsOfRuns(nodes);
    DependencyTensor wrapped = PluginFaults.call(base, () -> base.tensor(nodes, layers));
    return new DependencyTensor() {
      @Override
      public void row(int layer, Row row) {
        PluginFaults.run(base, () -> wrapped.row(layer, row));
      }

      @Override
      public double scale(int node) {
        return runs[node / (nodes / runs.length)] * wrapped.scale(node);
      }

      @Override
      public int group(int layer) {
        return wrapped.group(layer);
      }

      @Override
      public int memory() {
        return wrapped.memory();
      }
    };
  }

  private double[] factorsOfRuns(int nodes) {
    if (file != null) {
      int column = file.columnOrOnly("factor");
      return file.rowsByNode(Names.numbered(nodes)).stream()
          .mapToDouble(row -> file.number(row, column, 0, MAX))
          .toArray();
    }
    if (nodes % factors.size() != 0) {
      throw new InputException(
          factors.size()
              + " factors do not split "
              + nodes
              + " nodes into equal runs. Give one per node, or a number that divides "
              + nodes
              + ".");
    }
    return factors.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
