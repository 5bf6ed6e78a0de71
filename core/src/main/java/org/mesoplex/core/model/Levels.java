package org.mesoplex.core.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.network.Labels;
import org.mesoplex.core.network.Partition;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Codec;
import org.mesoplex.core.plugin.ReadBy;
import org.mesoplex.core.plugin.Setting;

/**
 * A hierarchy over the labels, the same in all layers. Labels are dealt into groups as cards are,
 * so label k is in group k modulo their number, and those groups into coarser ones. Immutable.
 *
 * @param groups the number of groups at level 1, 2 and so on; level 0 is the labels themselves
 */
@ReadBy(Levels.Syntax.class)
public record Levels(List<Integer> groups) {
  /** No level above the labels. */
  public static final Levels NONE = new Levels(List.of());

  public Levels {
    groups = List.copyOf(groups);
    for (int level = 0; level < groups.size(); level++) {
      if (groups.get(level) < 1 || (level > 0 && groups.get(level) >= groups.get(level - 1))) {
        throw new InputException(
            "each level needs fewer groups than the one before, and at least 1; got "
                + groups
                + ". List them from fine to coarse, like [4, 2].");
      }
    }
  }

  /** Returns the number of levels above the labels. */
  public int count() {
    return groups.size();
  }

  /** Returns a label's group at a level from 0 to {@link #count()}. An absent label stays so. */
  public int group(int label, int level) {
    int group = label;
    for (int above = 0; above < level && label != Labels.ABSENT; above++) {
      group %= groups.get(above);
    }
    return group;
  }

  /** Returns the groups of each node's first community at a level. */
  public Labels of(Labels labels, int level) {
    int[] grouped = labels.toArray();
    Arrays.setAll(grouped, node -> group(grouped[node], level));
    return Labels.of(grouped);
  }

  /** Returns a partition's ever coarser ones, at level 1, 2 and so on. */
  public List<Partition> of(Partition partition) {
    return IntStream.rangeClosed(1, count())
        .mapToObj(
            level ->
                new Partition(
                    partition.nodes(),
                    partition.layers(),
                    partition.labels().stream().map(labels -> of(labels, level)).toList()))
        .toList();
  }

  static final class Syntax implements Codec<Levels> {
    @Override
    public String syntax() {
      return "[whole number, ...]";
    }

    @Override
    public Levels read(Setting setting, Catalog catalog) {
      List<Integer> groups = setting.items().stream().map(Setting::integer).toList();
      try {
        return new Levels(groups);
      } catch (InputException e) {
        throw setting.error(e.unspelled());
      }
    }

    @Override
    public Object write(Levels value) {
      return value.groups;
    }
  }
}
