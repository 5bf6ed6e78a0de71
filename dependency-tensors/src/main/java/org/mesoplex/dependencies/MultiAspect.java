package org.mesoplex.dependencies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.DependencyStructure;
import org.mesoplex.core.model.DependencyTensor;
import org.mesoplex.core.network.Aspect;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;

/**
 * The weighted sum of one structure per aspect, each of which changes its own aspect alone. Layers
 * are in one group when they are in one group of every aspect's structure. A row costs what those
 * of its structures do. Immutable.
 */
@Plugin(
    name = "multi-aspect",
    description = "Mixes one structure per aspect. A copy changes one aspect alone.")
public record MultiAspect(
    @Param(
            description =
                "The p of the default structures: temporal for an ordered aspect, else multiplex.",
            min = 0,
            max = 1)
        @Nullable Double p,
    @Param(
            description =
                "The weight of each aspect, by name. Aspects without one share the rest to 1.",
            defaultValue = "{}",
            min = 0,
            max = 1)
        Map<String, Double> weights,
    @Param(
            description =
                "Structures in place of the defaults, by aspect. Each has its own probabilities.",
            defaultValue = "{}")
        Map<String, DependencyStructure> structures)
    implements DependencyStructure {

  private static final double ROUNDING = 1e-9;

  public MultiAspect {
    weights = Collections.unmodifiableMap(new TreeMap<>(weights));
    structures = Collections.unmodifiableMap(new TreeMap<>(structures));
  }

  /** Makes the structure that is temporal along ordered aspects, and multiplex along the others. */
  public MultiAspect(double p, Map<String, Double> weights) {
    this(p, weights, Map.of());
  }

  @Override
  public DependencyTensor tensor(int nodes, Layers layers) {
    weights.keySet().forEach(layers::aspectNamed);
    structures.keySet().forEach(layers::aspectNamed);
    double rest = shareOfUnweighted(layers.aspects().size() - weights.size());
    List<AspectTensor> parts = new ArrayList<>();
    for (int a = 0; a < layers.aspects().size(); a++) {
      Aspect aspect = layers.aspect(a);
      parts.add(
          new AspectTensor(
              structureOf(aspect), weights.getOrDefault(aspect.name(), rest), nodes, layers, a));
    }
    return new Sum(parts, layers.firstOrdered());
  }

  private double shareOfUnweighted(int unweighted) {
    double given = weights.values().stream().reduce(0.0, Double::sum);
    if (given > 1 + ROUNDING || (unweighted == 0 && given < 1 - ROUNDING)) {
      throw new InputException(
          "the weights sum to "
              + (float) given
              + ". Make them sum to 1, or leave an aspect out to take the rest.");
    }
    return Math.max(0, 1 - given) / Math.max(1, unweighted);
  }

  private DependencyStructure structureOf(Aspect aspect) {
    DependencyStructure given = structures.get(aspect.name());
    if (given != null) {
      return given;
    }
    if (p == null) {
      throw new InputException(
          "'p' is missing. Give it, or a structure for '" + aspect.name() + "'.");
    }
    return aspect.ordered() ? new Temporal(p) : new Multiplex(p);
  }

  private record Sum(List<AspectTensor> parts, int firstOrdered) implements DependencyTensor {
    @Override
    public void row(int layer, Row row) {
      parts.forEach(part -> part.row(layer, row));
    }

    @Override
    public int group(int layer) {
      // The aspect that may grow is the leading digit, so that growing it renumbers nothing.
      int group = firstOrdered < 0 ? 0 : parts.get(firstOrdered).group(layer);
      for (int a = 0; a < parts.size(); a++) {
        if (a != firstOrdered) {
          group = group * parts.get(a).groupCount() + parts.get(a).group(layer);
        }
      }
      return group;
    }

    @Override
    public int memory() {
      return firstOrdered < 0 ? 0 : parts.get(firstOrdered).memory();
    }
  }
}
