package org.mesoplex.detection.experiment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.PluginException;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Declarations;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.Setting;

/**
 * A model or detector at one point of its sweep, with what tells it from any other.
 *
 * @param perRun gives the object for one run
 * @param described whether its settings say all about it
 * @param version its name, the version that its author gave it, and its swept values
 */
record Instance<T>(
    T object, Supplier<T> perRun, boolean described, @Nullable List<Object> version) {
  /** The type that stands in an experiment's text for an object of a program. */
  static final String OBJECT = "(object)";

  /** The same for an oracle, which must stay out of the ranking when results are read back. */
  static final String ORACLE = "(oracle object)";

  static <T> Instance<T> ofSettings(Class<T> kind, Setting settings, Catalog catalog) {
    T object = catalog.create(kind, settings);
    return new Instance<>(object, () -> object, true, null);
  }

  static <T> Instance<T> ofRecipe(
      Class<T> kind, String name, Recipe<T> recipe, Sweep sweep, int point, Catalog catalog) {
    Map<String, Setting> values = sweep.settingsAt(point);
    T object = recipe.make(values);
    boolean described = description(kind, object, catalog).isPresent();
    String version = recipe.version();
    return new Instance<>(
        object,
        described ? () -> object : () -> recipe.make(values),
        described,
        version == null ? null : List.of(name, version, sweep.at(point)));
  }

  /**
   * Returns an object's settings, if they build an equal one. That they can be written is too
   * little: any two records without components have the same.
   */
  static <T> Optional<Map<String, Object>> description(Class<T> kind, T object, Catalog catalog) {
    try {
      Map<String, Object> settings = Declarations.settingsOf(object);
      T rebuilt = catalog.create(kind, Setting.of(settings, Origin.of("its settings")));
      return rebuilt.equals(object) ? Optional.of(settings) : Optional.empty();
    } catch (InputException | PluginException undescribed) {
      return Optional.empty();
    }
  }

  static boolean standsForObject(Setting settings) {
    Setting type = settings.isMap() ? settings.entries().get(Setting.TYPE) : null;
    return type != null && type.isText() && Set.of(OBJECT, ORACLE).contains(type.text());
  }

  /** Tells whether a saved run can be known to be of this very object. */
  boolean isIdentified() {
    return described || version != null;
  }
}
