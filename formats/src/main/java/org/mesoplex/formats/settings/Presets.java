package org.mesoplex.formats.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mesoplex.core.Mention.operation;

import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.internal.shared.Spelling;
import org.mesoplex.core.plugin.Origin;
import org.mesoplex.core.plugin.PluginLoaders;
import org.mesoplex.core.plugin.Setting;

/**
 * Named files that come with the program or with a plugin's jar. A jar adds the model {@code mine}
 * with the resource {@code META-INF/mesoplex/models/mine.yaml}. Safe for any thread.
 */
public final class Presets {
  private static final String SUFFIX = ".yaml";
  private static final Set<String> FIRST_MODELS =
      Set.of("block-multiplex", "change-points", "multi-aspect", "multiplex", "temporal");

  /** What a preset describes. */
  public enum Kind {
    MODEL("models"),
    EXPERIMENT("experiments");

    private final String folder;

    Kind(String folder) {
      this.folder = "META-INF/mesoplex/" + folder + "/";
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A preset with its YAML text. */
  public record Preset(String name, String text) {
    /** Returns its first line, if that is a comment. */
    public String summary() {
      String first = text.lines().findFirst().orElse("");
      return first.startsWith("#") ? first.substring(1).strip() : "";
    }

    public Setting settings() {
      return SettingText.parse(text, Origin.of("preset " + name));
    }
  }

  private final PluginLoaders loaders;

  @Inject
  public Presets(PluginLoaders loaders) {
    this.loaders = loaders;
  }

  /** Returns all presets of a kind, by name. */
  public List<Preset> all(Kind kind) {
    return names(kind).stream().flatMap(name -> find(kind, name).stream()).toList();
  }

  /**
   * Returns the preset with a name.
   *
   * @throws InputException if two jars have one
   */
  public Optional<Preset> find(Kind kind, String name) {
    if (!name.matches("\\w[\\w.-]*")) {
      return Optional.empty();
    }
    List<URL> found = new ArrayList<>(resources(kind.folder + name + SUFFIX));
    if (found.size() > 1) {
      found.removeIf(url -> givesWay(url, name));
    }
    if (found.size() > 1) {
      throw new InputException(
          "The preset '"
              + name
              + "' is in both "
              + found.get(0).getPath()
              + " and "
              + found.get(1).getPath()
              + ". Remove one jar, or rename its preset.");
    }
    return found.stream().findFirst().map(url -> new Preset(name, text(url)));
  }

  /**
   * Reads a file if there is one of this name, and otherwise the preset.
   *
   * @throws InputException if there is neither
   */
  public Setting fileOrPreset(Kind kind, String name) {
    Path file = Path.of(name);
    if (Files.exists(file) && !Files.isDirectory(file)) {
      return SettingText.read(file);
    }
    return find(kind, name).orElseThrow(() -> unknown(kind, name)).settings();
  }

  private InputException unknown(Kind kind, String name) {
    if (kind == Kind.MODEL && find(Kind.EXPERIMENT, name).isPresent()) {
      return new InputException(
          Message.of(
              "'" + name + "' is an experiment, not a model. Run it with ",
              operation("experiment", "Experiments.load"),
              "."));
    }
    return new InputException(
        name.matches("[\\w-]+")
            ? "There is no "
                + kind
                + " file or preset '"
                + name
                + "'."
                + Spelling.suggest(name, names(kind))
            : "There is no "
                + kind
                + " file "
                + name
                + ". Check the path, or name a preset: "
                + String.join(", ", names(kind))
                + ".");
  }

  private SortedSet<String> names(Kind kind) {
    return resources(kind.folder).stream()
        .flatMap(folder -> filesIn(folder, kind.folder).stream())
        .filter(file -> file.endsWith(SUFFIX) && !file.contains("/"))
        .map(file -> file.substring(0, file.length() - SUFFIX.length()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** A user's jar may have had a preset of this name before Mesoplex did. */
  private boolean givesWay(URL preset, String name) {
    return !FIRST_MODELS.contains(name)
        && resources(Kind.MODEL.folder + "temporal" + SUFFIX).stream()
            .anyMatch(
                ours ->
                    preset
                        .toString()
                        .equals(ours.toString().replace("temporal" + SUFFIX, name + SUFFIX)));
  }

  private List<URL> resources(String name) {
    // A plugin's loader also finds what its parent has.
    Map<String, URL> distinct = new LinkedHashMap<>();
    loaders
        .all()
        .forEach(
            loader -> loader.resources(name).forEach(url -> distinct.put(url.toString(), url)));
    return List.copyOf(distinct.values());
  }

  private static List<String> filesIn(URL folder, String prefix) {
    try {
      if (folder.openConnection() instanceof JarURLConnection jar) {
        return jar.getJarFile().stream()
            .map(JarEntry::getName)
            .filter(entry -> entry.startsWith(prefix))
            .map(entry -> entry.substring(prefix.length()))
            .toList();
      }
      try (Stream<Path> files = Files.list(Path.of(URI.create(folder.toString())))) {
        return files.map(file -> file.getFileName().toString()).toList();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String text(URL url) {
    try (InputStream in = url.openStream()) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
