package org.mesoplex.core.plugin;

import com.google.inject.ConfigurationException;
import com.google.inject.Key;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.mesoplex.core.InputException;
import org.mesoplex.core.internal.shared.GivesWay;

/** The installed plugins, which it builds from settings. Immutable, and safe for any thread. */
public final class Catalog {
  private final List<PluginType> plugins;
  private final Services services;

  Catalog(Collection<PluginType> plugins, Services services) {
    this.plugins =
        distinctlyNamed(plugins).stream()
            .sorted(Comparator.comparing(PluginType::kindName).thenComparing(PluginType::name))
            .toList();
    this.services = services;
  }

  /** Returns the catalog of the plugins on the class path. */
  public static Catalog discover() {
    return new MesoplexModule().createInjector().getInstance(Catalog.class);
  }

  /**
   * Returns the plugins but for those that give way to another, and refuses any other namesakes.
   */
  static List<PluginType> distinctlyNamed(Collection<PluginType> all) {
    Set<List<Object>> claimed =
        all.stream()
            .filter(plugin -> !givesWay(plugin))
            .map(Catalog::key)
            .collect(Collectors.toSet());
    List<PluginType> plugins =
        all.stream().filter(plugin -> !givesWay(plugin) || !claimed.contains(key(plugin))).toList();
    Map<List<Object>, PluginType> seen = new HashMap<>();
    for (PluginType plugin : plugins) {
      PluginType first = seen.putIfAbsent(key(plugin), plugin);
      if (first != null && !first.equals(plugin)) {
        throw new InputException(
            "The "
                + plugin.kindName()
                + " '"
                + plugin.name()
                + "' is in both "
                + first.source()
                + " and "
                + plugin.source()
                + ". Remove one jar, or rename its plugin.");
      }
    }
    return plugins;
  }

  private static List<Object> key(PluginType plugin) {
    return List.of(plugin.kind(), plugin.name());
  }

  private static boolean givesWay(PluginType plugin) {
    return plugin.type().isAnnotationPresent(GivesWay.class);
  }

  /** Returns all plugins, by kind and then by name. */
  public List<PluginType> plugins() {
    return plugins;
  }

  /**
   * Returns the plugins of one kind, by name.
   *
   * @throws InputException if there are none, and packing into one jar has lost some
   */
  public List<PluginType> plugins(Class<?> kind) {
    List<PluginType> found = plugins.stream().filter(plugin -> plugin.kind() == kind).toList();
    Optional<String> fault = found.isEmpty() ? PackedJar.fault() : Optional.empty();
    if (fault.isPresent()) {
      throw new InputException("No " + ValueTypes.syntax(kind) + " is installed. " + fault.get());
    }
    return found;
  }

  /**
   * Builds a value from what a user wrote: a plugin if {@code type} is a {@link PluginKind}, or any
   * other type that a {@link Param} may have.
   *
   * @throws InputException for an unknown or missing key or a bad value, with its origin
   */
  public <T> T create(Class<T> type, Setting setting) {
    return type.cast(new SettingReader(this).read(type, setting, ""));
  }

  /** Builds the plugin with this name from plain values; the others take their defaults. */
  public <T> T create(Class<T> kind, String name, Map<String, ?> parameters) {
    Map<String, Object> settings = new LinkedHashMap<>(parameters);
    settings.put(Setting.TYPE, name);
    return create(kind, Setting.of(settings, Origin.of(name)));
  }

  /** Returns a service of the application. */
  public <T> T service(Class<T> type) {
    try {
      return services.of(Key.get(type));
    } catch (ConfigurationException e) {
      Optional<String> fault = PackedJar.fault();
      if (fault.isPresent()) {
        throw new InputException("No module provides " + type.getName() + ". " + fault.get(), e);
      }
      throw e;
    }
  }

  Services services() {
    return services;
  }
}
