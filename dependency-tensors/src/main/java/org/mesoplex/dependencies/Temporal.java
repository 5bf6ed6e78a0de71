package org.mesoplex.dependencies;

import java.util.Collections;
import java.util.List;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/**
 * Layer t copies from layer t - 1, along the first ordered aspect. The stretches between change
 * points are its groups. A row takes O(log change points). Immutable.
 */
@Plugin(
    name = "temporal",
    description = "Each layer copies from the one before it, along the first ordered aspect.")
public record Temporal(
    @Param(
            description = "The copying probability: one value, or one per step from t - 1 to t.",
            min = 0,
            max = 1)
        List<Double> p,
    @Param(
            description =
                "The times, counted from 0, that copy with p-change. Each starts a new group.",
            defaultValue = "[]",
            min = 1)
        List<Integer> changePoints,
    @Param(
            description = "The copying probability at a change point.",
            defaultValue = "0",
            min = 0,
            max = 1)
        double pChange)
    implements DependencyStructure {

  public Temporal {
    p = List.copyOf(p);
    changePoints = changePoints.stream().sorted().distinct().toList();
  }

  /** Makes the structure with one probability, and no change points. */
  public Temporal(double p) {
    this(List.of(p), List.of(), 0);
  }

  @Override
  public DependencyTensor tensor(int nodes, Layers layers) {
    int aspect = layers.requireOrdered();
    requireFit(layers.aspect(aspect));
    return new DependencyTensor() {
      @Override
      public void row(int layer, Row row) {
        int time = layers.coordinate(layer, aspect);
        if (time > 0) {
          boolean changes = Collections.binarySearch(changePoints, time) >= 0;
          row.copy(
              layer - layers.stride(aspect),
              changes ? pChange : p.get(p.size() == 1 ? 0 : time - 1));
        }
      }

      @Override
      public int group(int layer) {
        int found = Collections.binarySearch(changePoints, layers.coordinate(layer, aspect));
        return Math.abs(found + 1);
      }

      @Override
      public int memory() {
        return 1;
      }
    };
  }

  private void requireFit(Aspect time) {
    int steps = time.size() - 1;
    if (p.size() != 1 && p.size() != steps) {
      throw new InputException(
          "p has "
              + p.size()
              + " values, but '"
              + time.name()
              + "' has "
              + steps
              + " steps between its elements. Give one value, or one per step.");
    }
    if (!changePoints.isEmpty() && Collections.max(changePoints) > steps) {
      throw new InputException(
          "the change point "
              + Collections.max(changePoints)
              + " lies past the end of '"
              + time.name()
              + "', which runs from 0 to "
              + steps
              + ". Remove it, or make that aspect longer.");
    }
  }
}
