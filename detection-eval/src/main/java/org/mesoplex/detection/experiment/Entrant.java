package org.mesoplex.detection.experiment;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.detect.Detector;
import org.mesoplex.core.detect.Oracle;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.Parameter;
import org.mesoplex.core.plugin.PluginType;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.detection.command.CommandDetector;

/** One item of an experiment's list of detectors. Immutable. */
public final class Entrant {
  static final String NAME = "name";
  static final String SWEEP = "sweep";
  static final String TIMEOUT = "timeout";

  private final String name;
  private final boolean ceiling;
  private final Setting settings;
  private final Sweep sweep;
  private final @Nullable Setting timeout;

  Entrant(Setting written, @Nullable Setting defaultTimeout, Catalog catalog) {
    Map<String, Setting> entries = entriesOf(written);
    name = nameOf(written);
    String type = requireNonNull(entries.get(Setting.TYPE)).text();
    Optional<PluginType> plugin =
        catalog.plugins(Detector.class).stream()
            .filter(each -> each.name().equals(type))
            .findFirst();
    ceiling = plugin.filter(each -> Oracle.class.isAssignableFrom(each.type())).isPresent();
    plugin.ifPresent(each -> requireNoClash(each, entries));
    entries.remove(NAME);
    sweep = new Sweep(Plain.entries(entries.remove(SWEEP)));
    timeout = entries.containsKey(TIMEOUT) ? entries.remove(TIMEOUT) : defaultTimeout;
    if (timeout != null && timeout.number() <= 0) {
      throw timeout.expected("a number of seconds above 0");
    }
    settings = Setting.ofMap(entries, written.origin());
  }

  /** The time-out of {@code command} means the same as an experiment's. */
  private static void requireNoClash(PluginType plugin, Map<String, Setting> entries) {
    for (Parameter parameter : plugin.parameters()) {
      Setting given = entries.get(parameter.key());
      if (given != null
          && Set.of(NAME, SWEEP, TIMEOUT).contains(parameter.key())
          && plugin.type() != CommandDetector.class) {
        throw given.error(
            "both the experiment and '"
                + plugin.name()
                + "' have this key. For the detector's, write 'sweep: {"
                + parameter.key()
                + ": [VALUE]}'.");
      }
    }
  }

  static Map<String, Setting> entriesOf(Setting written) {
    return new LinkedHashMap<>(
        written.isText() ? Map.of(Setting.TYPE, written) : written.entries());
  }

  static String nameOf(Setting written) {
    Map<String, Setting> entries = entriesOf(written);
    Setting type = entries.get(Setting.TYPE);
    if (type == null) {
      throw written.error("'type' is missing. Write a detector like {type: leiden, omega: 1}.");
    }
    Setting named = entries.getOrDefault(NAME, type);
    if (named.text().isBlank() || named.text().chars().anyMatch(Character::isISOControl)) {
      throw named.expected("a name on one line");
    }
    return named.text();
  }

  /** Returns its {@code name}, or else its type. */
  public String name() {
    return name;
  }

  /** Returns the name of its plugin. */
  public String type() {
    return requireNonNull(settings.entries().get(Setting.TYPE)).text();
  }

  /** Tells whether it is an {@link Oracle}, which marks the ceiling and does not compete. */
  public boolean isCeiling() {
    return ceiling;
  }

  /** Returns the sweep over its settings. */
  public Sweep sweep() {
    return sweep;
  }

  /** Returns the time that one run may take. */
  public Optional<Duration> timeout() {
    return Optional.ofNullable(timeout)
        .map(given -> Duration.ofNanos((long) (given.number() * 1e9)));
  }

  /** Returns the settings that are not swept, but for the type, as {@code KEY=VALUE}. */
  List<String> assignments() {
    return settings.entries().entrySet().stream()
        .filter(entry -> !entry.getKey().equals(Setting.TYPE))
        .map(entry -> entry.getKey() + "=" + Plain.label(entry.getValue()))
        .toList();
  }

  Setting settings(int point) {
    return sweep.apply(settings, point);
  }

  Setting written() {
    Map<String, Setting> entries = Plain.entries(settings);
    if (!name.equals(type())) {
      entries.put(NAME, Setting.ofText(name, settings.origin()));
    }
    if (!sweep.keys().isEmpty()) {
      entries.put(SWEEP, Design.written(sweep, settings.origin()));
    }
    if (timeout != null) {
      entries.put(TIMEOUT, timeout);
    }
    return Setting.ofMap(entries, settings.origin());
  }
}
