package org.mesoplex.detection.infer;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mesoplex.core.network.Layers;
import org.mesoplex.detection.internal.Numbering;

/**
 * The stretches between change points on each ordered aspect, and the blocks on each unordered one.
 * Layers are in one group when they are in one on every aspect. Immutable.
 */
final class LayerGroups {
  /** A step is a change point if its layers depend on one another this much less than is usual. */
  private static final double CHANGE = 0.2;

  /**
   * With this much less than usual, what dependence is left comes from the chain's own coupling.
   */
  private static final double NEGLIGIBLE = 0.03;

  private final Layers layers;
  private final List<Division> divisions;
  private final int[] groupOfLayer;
  private final int count;

  /** The groups along one aspect, and whether nothing is copied between them. */
  static final class Division {
    final int[] groupOf;
    final boolean independent;

    /** Takes the dependence within the groups, and between them. */
    Division(int[] groupOf, Dependence within, Dependence between) {
      this.groupOf = groupOf;
      independent = !between.isSignificant() || between.strength() < NEGLIGIBLE * within.strength();
    }

    static Division whole(int size) {
      return new Division(new int[size], Dependence.NONE, Dependence.NONE);
    }
  }

  private LayerGroups(Layers layers, List<Division> divisions) {
    this.layers = layers;
    this.divisions = divisions;
    groupOfLayer = new int[layers.count()];
    int product = 1;
    for (int aspect = 0; aspect < divisions.size(); aspect++) {
      for (int layer = 0; layer < groupOfLayer.length; layer++) {
        groupOfLayer[layer] += product * of(aspect, layers.coordinate(layer, aspect));
      }
      product *= Numbering.bound(divisions.get(aspect).groupOf);
    }
    count = product;
  }

  static LayerGroups single(Layers layers) {
    return new LayerGroups(
        layers, layers.aspects().stream().map(aspect -> Division.whole(aspect.size())).toList());
  }

  static LayerGroups find(Labelling labelling) {
    Layers layers = labelling.graph().layers();
    return new LayerGroups(
        layers,
        IntStream.range(0, layers.aspects().size())
            .mapToObj(
                aspect ->
                    layers.aspect(aspect).ordered()
                        ? stretches(labelling, aspect)
                        : Blocks.find(labelling, aspect))
            .toList());
  }

  private static Division stretches(Labelling labelling, int aspect) {
    int[] groups = new int[labelling.graph().layers().aspect(aspect).size()];
    List<Dependence> steps =
        IntStream.range(1, groups.length)
            .mapToObj(time -> Dependence.along(labelling, aspect, time - 1, time))
            .toList();
    List<Dependence> known =
        steps.stream()
            .filter(Dependence::isKnown)
            .sorted(Comparator.comparingDouble(Dependence::strength))
            .toList();
    Dependence usual = known.isEmpty() ? Dependence.NONE : known.get(known.size() / 2);
    Dependence across = Dependence.NONE;
    for (int time = 1; time < groups.length; time++) {
      Dependence step = steps.get(time - 1);
      boolean changes = step.strength() < CHANGE * usual.strength() && step.fallsShortOf(usual);
      groups[time] = groups[time - 1] + (changes ? 1 : 0);
      across = changes ? across.plus(step) : across;
    }
    return new Division(groups, usual, across);
  }

  /** Returns the coarser groups between which nothing is copied. */
  LayerGroups independent() {
    return new LayerGroups(
        layers,
        divisions.stream()
            .map(each -> each.independent ? each : Division.whole(each.groupOf.length))
            .toList());
  }

  boolean areIndependent(int aspect) {
    return divisions.get(aspect).independent;
  }

  int count() {
    return count;
  }

  int of(int aspect, int element) {
    return divisions.get(aspect).groupOf[element];
  }

  int ofLayer(int layer) {
    return groupOfLayer[layer];
  }

  /** Returns the layers of each group. */
  List<int[]> members() {
    IntArrayList[] members = new IntArrayList[count];
    Arrays.setAll(members, group -> new IntArrayList());
    for (int layer = 0; layer < groupOfLayer.length; layer++) {
      members[groupOfLayer[layer]].add(layer);
    }
    return Arrays.stream(members).map(IntArrayList::toIntArray).toList();
  }
}
