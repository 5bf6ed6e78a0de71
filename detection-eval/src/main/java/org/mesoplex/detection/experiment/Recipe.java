package org.mesoplex.detection.experiment;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.Setting;

/**
 * How a program gives an {@link ExperimentBuilder} a model or a detector: the object or a function
 * that makes it, the values to sweep, and a version. Immutable.
 *
 * @param <T> {@code Model} or {@code Detector}
 */
public final class Recipe<T> {
  private final Function<Map<String, Setting>, ? extends T> maker;
  private final boolean function;
  private final Map<String, List<?>> swept;
  private final @Nullable String version;

  private Recipe(
      Function<Map<String, Setting>, ? extends T> maker,
      boolean function,
      Map<String, List<?>> swept,
      @Nullable String version) {
    this.maker = maker;
    this.function = function;
    this.swept = swept;
    this.version = version;
  }

  /** Takes one object, which all runs share, on several threads at once. */
  public static <T> Recipe<T> of(T object) {
    requireNonNull(object);
    return new Recipe<>(values -> object, false, Map.of(), null);
  }

  /**
   * Takes a function of the swept values, which any thread may call. It makes a model for each
   * point, and a detector for each run, so that a detector may keep state while it works.
   */
  public static <T> Recipe<T> from(Function<Map<String, Setting>, ? extends T> function) {
    return new Recipe<>(function, true, Map.of(), null);
  }

  /**
   * Adds a key to sweep: one that the function reads, or a setting of an object that consists of
   * installed plugins. A value stands for its text, as in an experiment file.
   */
  public Recipe<T> sweep(String key, List<?> values) {
    Map<String, List<?>> more = new LinkedHashMap<>(swept);
    if (more.put(key, List.copyOf(values)) != null) {
      throw new InputException("'" + key + "' is swept twice. Remove one.");
    }
    return new Recipe<>(maker, function, more, version);
  }

  /**
   * Lets a {@link Study} resume the runs of an object that settings do not describe, such as a
   * lambda. Change the version whenever its code, or anything that it holds or reads, changes.
   */
  public Recipe<T> version(String value) {
    return new Recipe<>(maker, function, swept, requireNonNull(value));
  }

  boolean isFunction() {
    return function;
  }

  @Nullable String version() {
    return version;
  }

  Setting swept(Origin origin) {
    return Setting.of(swept, origin);
  }

  T make(Map<String, Setting> values) {
    return requireNonNull(maker.apply(values), "A recipe's function returned null.");
  }
}
