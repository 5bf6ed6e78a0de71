package org.mesoplex.detection.modularity;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.network.Layers;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Codec;
import org.mesoplex.core.plugin.ReadBy;
import org.mesoplex.core.plugin.Setting;

/**
 * The coupling omega of each aspect. Users write a number, {@code auto}, or a number by aspect
 * name, and {@code --set omega=0.5 --set omega.time=2} combines the two. Immutable.
 *
 * @param otherwise the value for aspects that are not named, or null for {@code auto}
 */
@ReadBy(Coupling.Syntax.class)
public record Coupling(@Nullable Double otherwise, Map<String, Double> byAspect) {
  /** Leaves every aspect's value to a detector that can estimate it. */
  public static final Coupling AUTO = new Coupling(null, Map.of());

  static final String AUTO_TEXT = "auto";
  static final double LARGEST = 1e100;

  public Coupling {
    byAspect = Collections.unmodifiableMap(new TreeMap<>(byAspect));
    requireInRange("omega", otherwise == null ? 0 : otherwise);
    byAspect.values().forEach(value -> requireInRange("omega", value));
  }

  static void requireInRange(String key, double value) {
    if (!(value >= 0 && value <= LARGEST)) {
      throw new InputException(key + " must lie from 0 to 1e100, got " + value + ".");
    }
  }

  /** Returns the same coupling for every aspect. */
  public static Coupling of(double omega) {
    return new Coupling(omega, Map.of());
  }

  /** Returns this coupling with another value for one aspect. */
  public Coupling with(String aspect, double omega) {
    Map<String, Double> more = new TreeMap<>(byAspect);
    more.put(aspect, omega);
    return new Coupling(otherwise, more);
  }

  /** Tells whether the aspects that are not named are left to the detector. */
  public boolean isAuto() {
    return otherwise == null;
  }

  /** Returns one value per aspect, or throws an {@link InputException}. */
  public double[] perAspect(Layers layers) {
    if (otherwise == null) {
      throw new InputException("omega cannot be 'auto' here. Give a number, such as omega=1.");
    }
    double[] values = new double[layers.aspects().size()];
    Arrays.fill(values, otherwise);
    byAspect.forEach((name, omega) -> values[layers.aspectNamed(name)] = omega);
    return values;
  }

  static final class Syntax implements Codec<Coupling> {
    @Override
    public String syntax() {
      return "number, auto or {aspect: number, ...}";
    }

    @Override
    public Coupling read(Setting setting, Catalog catalog) {
      if (!setting.isMap()) {
        return isAuto(setting) ? AUTO : of(number(setting));
      }
      Setting base = setting.entries().get(Setting.BASE);
      Coupling coupling = base == null ? of(1) : read(base, catalog);
      for (Map.Entry<String, Setting> entry : setting.entries().entrySet()) {
        if (!entry.getKey().equals(Setting.BASE)) {
          coupling = coupling.with(entry.getKey(), number(entry.getValue()));
        }
      }
      return coupling;
    }

    static boolean isAuto(Setting setting) {
      return setting.isText() && setting.text().equalsIgnoreCase(AUTO_TEXT);
    }

    static double number(Setting setting) {
      double value = setting.number();
      if (value < 0 || value > LARGEST) {
        throw setting.expected("a number from 0 to 1e100");
      }
      return value;
    }

    @Override
    public Object write(Coupling coupling) {
      Object base = coupling.otherwise == null ? AUTO_TEXT : coupling.otherwise;
      if (coupling.byAspect.isEmpty()) {
        return base;
      }
      Map<String, Object> entries = new TreeMap<>(coupling.byAspect);
      entries.put(Setting.BASE, base);
      return entries;
    }
  }
}
