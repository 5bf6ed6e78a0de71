package org.mesoplex.nullmodels;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.model.LabelDistribution;
import org.mesoplex.core.model.NullContext;
import org.mesoplex.core.model.NullDistribution;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Codec;
import org.mesoplex.core.plugin.Param;
import org.mesoplex.core.plugin.Plugin;
import org.mesoplex.core.plugin.ReadBy;
import org.mesoplex.core.plugin.Setting;

/** Draws label k with a given probability. O(K) set-up a layer, O(1) a draw. Immutable. */
@Plugin(
    name = "categorical",
    description = "Labels have given probabilities, for all layers or per layer.")
public record Categorical(
    @Param(
            description =
                "The probability of each label: one list, or one list per layer. Each sums to 1.",
            min = 0,
            max = 1)
        Probabilities probabilities)
    implements NullDistribution {

  /** Lets a third be written 0.333. */
  private static final double ROUNDING = 2e-3;

  /** One list of probabilities for all layers, or one for each. */
  @ReadBy(Syntax.class)
  public record Probabilities(List<List<Double>> rows) {
    public Probabilities {
      rows = rows.stream().map(List::copyOf).toList();
    }
  }

  public Categorical {
    for (List<Double> row : probabilities.rows()) {
      double sum = row.stream().reduce(0.0, Double::sum);
      if (!(Math.abs(sum - 1) <= ROUNDING)) {
        throw new InputException(
            "the probabilities " + row + " sum to " + (float) sum + ". Make them sum to 1.");
      }
    }
  }

  /** Makes the distribution with the same probabilities in all layers. */
  public Categorical(double... probabilities) {
    this(new Probabilities(List.of(Arrays.stream(probabilities).boxed().toList())));
  }

  @Override
  public IntFunction<LabelDistribution> prepare(NullContext context) {
    List<List<Double>> rows = probabilities.rows();
    if (rows.size() != 1 && rows.size() != context.layers().count()) {
      throw new InputException(
          "there are "
              + rows.size()
              + " lists of probabilities for "
              + context.layers().count()
              + " layers. Give one list, or one per layer.");
    }
    return layer -> {
      List<Double> row = rows.get(rows.size() == 1 ? 0 : layer);
      return LabelDistribution.of(
          IntStream.range(0, row.size()).toArray(), row.stream().mapToDouble(p -> p).toArray());
    };
  }

  static final class Syntax implements Codec<Probabilities> {
    @Override
    public String syntax() {
      return "[number, ...], or one such list per layer";
    }

    @Override
    public Probabilities read(Setting setting, Catalog catalog) {
      boolean nested = setting.items().stream().anyMatch(Setting::isList);
      return new Probabilities(
          (nested ? setting.items() : List.of(setting))
              .stream().map(row -> row.items().stream().map(Setting::number).toList()).toList());
    }

    @Override
    public Object write(Probabilities value) {
      return value.rows().size() == 1 ? value.rows().get(0) : value.rows();
    }
  }
}
