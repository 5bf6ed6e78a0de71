package org.mesoplex.core.model;

import org.mesoplex.core.InputException;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Codec;
import org.mesoplex.core.plugin.ReadBy;
import org.mesoplex.core.plugin.Setting;

/**
 * How long the copying process runs. A class of L layers gets L times this many updates, each of
 * one layer picked uniformly. Immutable.
 *
 * @param perStateNode the mean number of updates of a state node; {@code Long.MAX_VALUE} if exact
 */
@ReadBy(Updates.Syntax.class)
public record Updates(long perStateNode) {
  /** A draw from the stationary distribution itself. */
  public static final Updates EXACT = new Updates(Long.MAX_VALUE);

  /** The paper's 200 updates. */
  public static final Updates DEFAULT = new Updates(200);

  private static final long MAX = 10_000_000;

  public Updates {
    if (perStateNode < 0 || (perStateNode > MAX && perStateNode != Long.MAX_VALUE)) {
      throw new InputException(
          "updates must be from 0 to " + MAX + ", or exact; got " + perStateNode + ".");
    }
  }

  public boolean isExact() {
    return perStateNode == Long.MAX_VALUE;
  }

  static final class Syntax implements Codec<Updates> {
    @Override
    public String syntax() {
      return "whole number or exact";
    }

    @Override
    public Updates read(Setting setting, Catalog catalog) {
      if (setting.isText() && setting.text().equalsIgnoreCase("exact")) {
        return EXACT;
      }
      if (!setting.isNumber() || setting.number() < 0 || setting.number() > MAX) {
        throw setting.expected("a whole number from 0 to " + MAX + ", or exact");
      }
      return new Updates(setting.wholeNumber());
    }

    @Override
    public Object write(Updates value) {
      return value.isExact() ? "exact" : value.perStateNode;
    }
  }
}
