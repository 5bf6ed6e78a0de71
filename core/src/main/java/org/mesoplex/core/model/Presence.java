package org.mesoplex.core.model;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Table;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Codec;
import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.core.plugin.ReadBy;
import org.mesoplex.core.plugin.Setting;

/**
 * Which nodes are in which layers: each with a probability, those that a table lists, or by a
 * plugin. With a probability, each state node is drawn on its own from the partition's seed.
 * Immutable.
 *
 * @param probability the probability of each state node, or null if they are listed
 * @param listed a table with the column {@code node} and one per aspect, or null
 * @param model a plugin that decides, or null
 */
@ReadBy(Presence.Syntax.class)
public record Presence(
    @Nullable PerLayer probability, @Nullable Table listed, @Nullable PresenceModel model) {
  /** Every node is in every layer. */
  public static final Presence ALL = of(1);

  public Presence {
    if (Stream.of(probability, listed, model).filter(Objects::nonNull).count() != 1) {
      throw new InputException("presence is a probability, a table of state nodes, or a plugin.");
    }
  }

  public Presence(@Nullable PerLayer probability, @Nullable Table listed) {
    this(probability, listed, null);
  }

  public static Presence by(PresenceModel model) {
    return new Presence(null, null, model);
  }

  public static Presence of(double probability) {
    return new Presence(PerLayer.of(probability), null);
  }

  public static Presence of(Table listed) {
    return new Presence(null, listed);
  }

  /**
   * Reads a table with the column "node" and one per aspect. It returns the nodes of each layer,
   * which nobody may change.
   */
  public static IntFunction<BitSet> nodesByLayer(Table table, int nodes, Layers layers) {
    return ListedNodes.of(table, nodes, layers);
  }

  static final class Syntax implements Codec<Presence> {
    @Override
    public String syntax() {
      return "probability, one per layer, path of a table, or presence model";
    }

    @Override
    public Presence read(Setting setting, Catalog catalog) {
      Setting type = setting.isMap() ? setting.entries().get(Setting.TYPE) : null;
      // An aspect may be called "type" too, but then has numbers.
      if (type != null && type.isText() && !type.isNumber()) {
        return by(catalog.create(PresenceModel.class, setting));
      }
      if (setting.isText() && !setting.isNumber()) {
        return of(catalog.create(Table.class, setting));
      }
      PerLayer shares = catalog.create(PerLayer.class, setting);
      for (double share : shares.values()) {
        if (!(share >= 0 && share <= 1)) {
          throw setting.error(
              "must be in [0, 1], got "
                  + BigDecimal.valueOf(share).stripTrailingZeros().toPlainString()
                  + ".");
        }
      }
      return new Presence(shares, null);
    }

    @Override
    public Object write(Presence value) {
      if (value.model != null) {
        return Declarations.settingsOf(value.model);
      }
      if (value.probability != null) {
        return value.probability.written();
      }
      return Objects.<Object>requireNonNullElse(
          requireNonNull(value.listed).file(), "(a table in memory)");
    }
  }
}
