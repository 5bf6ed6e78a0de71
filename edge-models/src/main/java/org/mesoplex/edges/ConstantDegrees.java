package org.mesoplex.edges;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.mesoplex.core.model.DegreeDistribution;
import org.mesoplex.core.model.EdgeContext;
import org.mesoplex.core.model.ExpectedDegrees;
import org.mesoplex.core.model.PerLayer;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/** Gives every node of a layer the same expected degree. O(nodes) a layer. Immutable. */
@Plugin(name = "constant", description = "All nodes have the same expected degree.")
public record ConstantDegrees(
    @Param(description = "The expected degree.", min = 0, max = ExpectedDegrees.MAX)
        PerLayer degree)
    implements DegreeDistribution {

  /** Takes one degree for all layers. */
  public ConstantDegrees(double degree) {
    this(PerLayer.of(degree));
  }

  @Override
  public ExpectedDegrees prepare(EdgeContext context) {
    IntToDoubleFunction degrees = degree.over(context.layers(), "degree");
    return new ExpectedDegrees() {
      @Override
      public double[] layer(int layer) {
        double[] values = new double[context.nodes()];
        Arrays.fill(values, mean(layer));
        return values;
      }

      @Override
      public double mean(int layer) {
        return degrees.applyAsDouble(layer);
      }
    };
  }
}
