package org.mesoplex.dependencies;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.model.Matrix;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/**
 * Any layer-coupled tensor. As in the paper, the entry in row α and column β is the probability
 * that layer β copies from layer α, so each column sums to at most 1. It takes memory for each
 * entry above 0. Immutable.
 */
@Plugin(
    name = "matrix",
    description = "Any copying probabilities between layers, inline or from a file.")
public record LayerMatrix(
    @Param(
            description =
                "The entry in row a and column b is the probability that layer b copies from layer"
                    + " a. Give this or file.")
        @Nullable Matrix p,
    @Param(
            description =
                "The matrix, or a list of its entries with the columns source_<aspect>,"
                    + " target_<aspect> and p.")
        @Nullable Table file)
    implements DependencyStructure {
  public LayerMatrix {
    if ((p == null) == (file == null)) {
      throw new InputException("give either 'p', a list of rows, or 'file'.");
    }
  }

  /** Makes the structure from a matrix with a row and a column for each layer. */
  public LayerMatrix(Matrix p) {
    this(p, null);
  }

  @Override
  public DependencyTensor tensor(int nodes, Layers layers) {
    if (file == null) {
      return ListedTensor.of(requireNonNull(p), layers);
    }
    boolean listsEntries =
        file.findColumn("p") >= 0
            || file.findColumn("probability") >= 0
            || file.findColumn("source_" + layers.aspect(0).name()) >= 0;
    return listsEntries
        ? ListedTensor.of(file, false, nodes, layers)
        : ListedTensor.of(Matrix.of(file), layers);
  }
}
