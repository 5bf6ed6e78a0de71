package org.mesoplex.detection.modularity;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Codec;
import org.mesoplex.core.plugin.ReadBy;
import org.mesoplex.core.plugin.Setting;

/**
 * The resolution gamma of each layer. Users write a number, a list with one per layer, or {@code
 * auto}. Immutable.
 *
 * @param values one for all layers, one for each in layer order, or none for {@code auto}
 */
@ReadBy(Resolution.Syntax.class)
public record Resolution(List<Double> values) {
  /** Leaves the values to a detector that can estimate them. */
  public static final Resolution AUTO = new Resolution(List.of());

  public Resolution {
    values = List.copyOf(values);
    values.forEach(value -> Coupling.requireInRange("gamma", value));
  }

  /** Returns one value for all layers, or one for each. */
  public static Resolution of(double... gamma) {
    return new Resolution(Arrays.stream(gamma).boxed().toList());
  }

  /** Tells whether the values are left to the detector. */
  public boolean isAuto() {
    return values.isEmpty();
  }

  /** Returns one value per layer, or throws an {@link InputException}. */
  public double[] perLayer(Layers layers) {
    if (isAuto()) {
      throw new InputException("gamma cannot be 'auto' here. Give a number, such as gamma=1.");
    }
    if (values.size() != 1 && values.size() != layers.count()) {
      throw new InputException(
          "gamma has "
              + values.size()
              + " values, for a network whose layers number "
              + layers.count()
              + ". Give one value, or one per layer. In an experiment, values to try go under the"
              + " detector's 'sweep'.");
    }
    return IntStream.range(0, layers.count())
        .mapToDouble(layer -> values.get(layer % values.size()))
        .toArray();
  }

  static final class Syntax implements Codec<Resolution> {
    @Override
    public String syntax() {
      return "number, auto or [number per layer, ...]";
    }

    @Override
    public Resolution read(Setting setting, Catalog catalog) {
      if (Coupling.Syntax.isAuto(setting)) {
        return AUTO;
      }
      if (setting.items().isEmpty()) {
        throw setting.expected("at least one number");
      }
      return new Resolution(setting.items().stream().map(Coupling.Syntax::number).toList());
    }

    @Override
    public Object write(Resolution resolution) {
      return switch (resolution.values.size()) {
        case 0 -> Coupling.AUTO_TEXT;
        case 1 -> resolution.values.get(0);
        default -> resolution.values;
      };
    }
  }
}
