package org.mesoplex.formats.model;

import static org.mesoplex.core.Mention.setting;

import jakarta.inject.Inject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.model.Model;
import org.mesoplex.core.plugin.Catalog;
import org.mesoplex.core.plugin.MesoplexModule;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.formats.internal.shared.FormatVersion;
import org.mesoplex.formats.run.Manifest;
import org.mesoplex.formats.settings.Presets;
import org.mesoplex.formats.settings.SettingText;

/**
 * Loads models. Safe for any thread.
 *
 * <pre>{@code
 * Model model = Models.discover().load("multiplex", "edges.mu=0.6");
 * }</pre>
 */
public final class Models {
  private final Catalog catalog;
  private final Presets presets;

  /**
   * What a name stands for, before it is checked.
   *
   * @param manifest the manifest that the settings come from, if any
   */
  public record Found(Setting settings, Optional<Manifest> manifest) {}

  @Inject
  public Models(Catalog catalog, Presets presets) {
    this.catalog = catalog;
    this.presets = presets;
  }

  /** Returns a loader that knows the plugins and presets on the class path. */
  public static Models discover() {
    return new MesoplexModule().createInjector().getInstance(Models.class);
  }

  /** Loads what {@link #find} finds, after assignments such as {@code edges.mu=0.6}. */
  public Model load(String name, String... assignments) {
    return create(find(name).settings(), List.of(assignments));
  }

  /** Finds a model file or a manifest, else a preset, else the folder of a run. */
  public Found find(String name) {
    Path inFolder = Path.of(name).resolve(Manifest.FILE);
    Setting document =
        Files.isRegularFile(inFolder) && presets.find(Presets.Kind.MODEL, name).isEmpty()
            ? SettingText.read(inFolder)
            : presets.fileOrPreset(Presets.Kind.MODEL, name);
    Optional<Manifest> manifest = Manifest.in(document);
    return new Found(
        manifest.map(Manifest::model).orElseGet(() -> FormatVersion.strip(document)), manifest);
  }

  /**
   * Builds a model from settings and assignments.
   *
   * @throws InputException with the file and line, or the assignment, that is at fault
   */
  public Model create(Setting settings, List<String> assignments) {
    Setting assigned = SettingText.assign(settings, assignments);
    Setting seed = assigned.entries().get("seed");
    if (seed != null) {
      throw seed.error(
          Message.of(
              "the seed is no part of a model. Give it as ",
              setting("seed").worded("an argument when you generate"),
              "."));
    }
    return catalog.create(Model.class, assigned);
  }
}
