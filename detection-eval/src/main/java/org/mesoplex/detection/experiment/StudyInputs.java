package org.mesoplex.detection.experiment;

import static java.util.Objects.requireNonNull;
import static org.mesoplex.core.Mention.setting;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.plugin.Setting;
import org.mesoplex.formats.internal.shared.Json;
import org.mesoplex.formats.run.Manifest;
import org.mesoplex.formats.settings.SettingText;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The copies of an experiment's tables and scripts in a study's folder, and the experiment as it
 * reads with them. The copies lie to one another as the originals do, so that names in the settings
 * and in the scripts stay as they are. A file from an unrelated place goes to a folder of its own.
 */
final class StudyInputs {
  private static final Logger LOG = LoggerFactory.getLogger(StudyInputs.class);
  private static final Path FOLDER = Path.of("inputs");

  private final Experiment experiment;
  private final Setting written;
  private final Path base;

  /** The file or folder to copy for each path in the settings. */
  private final Map<Path, Path> sources = new TreeMap<>();

  private final Map<Entrant, List<Program>> programs = new LinkedHashMap<>();
  private final Set<Path> files = new TreeSet<>();
  private final Set<Path> directories = new TreeSet<>();

  /** The place in the study of each tree of originals. */
  private final Map<Path, Path> trees = new LinkedHashMap<>();

  StudyInputs(Experiment experiment) {
    this.experiment = experiment;
    written = experiment.design().written();
    base = Plain.folderOf(written);
    Set<Path> roots = new LinkedHashSet<>(List.of(base));
    for (Variant variant : experiment.design().variants()) {
      programs
          .computeIfAbsent(variant.entrant(), key -> new ArrayList<>())
          .addAll(experiment.programs(variant));
    }
    for (Program program : allPrograms()) {
      directories.add(program.directory);
      program
          .anchors()
          .forEach(
              (file, anchor) -> {
                files.add(file);
                roots.add(commonFolder(anchor, file));
              });
    }
    Set<Path> paths = experiment.paths();
    Set<Path> unrelated =
        Plain.leaves(written)
            .filter(leaf -> Experiment.isAmong(leaf, paths))
            .filter(leaf -> Path.of(leaf.text()).isAbsolute() || !Plain.folderOf(leaf).equals(base))
            .map(Setting::path)
            .collect(Collectors.toSet());
    for (Path path : new TreeSet<>(paths)) {
      Path source = directories.contains(path) ? path : tableOf(path);
      if (!directories.contains(path) && !Files.isRegularFile(source)) {
        LOG.warn(
            "{} is no file that a study can copy, so this study names all its files where they"
                + " are.",
            path);
        sources.clear();
        return;
      }
      sources.put(path, source);
      Path folder = directories.contains(path) ? path : requireNonNull(source.getParent());
      roots.add(unrelated.contains(path) ? folder : commonFolder(base, folder));
    }
    sources.values().stream().filter(source -> !directories.contains(source)).forEach(files::add);
    for (Path root : roots) {
      if (roots.stream().noneMatch(other -> root.startsWith(other) && !root.equals(other))) {
        trees.put(
            root,
            base.startsWith(root) ? FOLDER : FOLDER.resolve("elsewhere-" + freeNumber(roots)));
      }
    }
  }

  /** The experiment may itself come from a study, and have such folders already. */
  private int freeNumber(Set<Path> roots) {
    return IntStream.iterate(1, number -> number + 1)
        .filter(number -> !trees.containsValue(FOLDER.resolve("elsewhere-" + number)))
        .filter(
            number ->
                roots.stream().noneMatch(root -> Files.exists(root.resolve("elsewhere-" + number))))
        .findFirst()
        .orElseThrow();
  }

  private List<Program> allPrograms() {
    return programs.values().stream().flatMap(List::stream).toList();
  }

  /** A model may name a run, by its folder or its manifest, for its partition. */
  private static Path tableOf(Path path) {
    return Manifest.inFolder(path.endsWith(Manifest.FILE) ? path.resolveSibling("") : path)
        .map(run -> run.membershipFile().orElseGet(run::partitionFile))
        .orElse(path);
  }

  private static Path commonFolder(Path folder, Path path) {
    Path common = folder;
    while (!path.startsWith(common)) {
      common = requireNonNull(common.getParent());
    }
    return common;
  }

  /** Returns where the copy of a file or folder is, from the study's folder. */
  private Path copyOf(Path original) {
    return trees.entrySet().stream()
        .filter(tree -> original.startsWith(tree.getKey()))
        .map(tree -> tree.getValue().resolve(tree.getKey().relativize(original)))
        .findFirst()
        .orElseThrow();
  }

  private static String route(Path from, Path to) {
    String route = from.relativize(to).toString().replace(File.separatorChar, '/');
    return route.isEmpty() ? "." : route;
  }

  /** Returns the experiment as it is stored. */
  String text() {
    if (sources.isEmpty()) {
      return experiment.text();
    }
    List<Entrant> entrants = experiment.design().entrants();
    List<Setting> detectors =
        new ArrayList<>(requireNonNull(written.entries().get("detectors")).items());
    for (int i = 0; i < entrants.size(); i++) {
      for (Program program : programs.getOrDefault(entrants.get(i), List.of())) {
        detectors.set(i, Plain.mapTexts(detectors.get(i), leaf -> withCopies(leaf, program)));
      }
    }
    Setting relative =
        relocated(
            written.with("detectors", Setting.ofList(detectors, written.origin())), copyOf(base));
    return Json.of(
        Plain.of(
            relative.with(
                "folder", Setting.of(route(Path.of(""), copyOf(base)), written.origin()))));
  }

  private String withCopies(Setting leaf, Program program) {
    return Experiment.isAmong(leaf, sources.keySet())
        ? leaf.text()
        : program.respelled(
            leaf.text(),
            (word, path) ->
                program.stays(path)
                    ? path.toString()
                    : Path.of(word).isAbsolute()
                        ? "./" + route(copyOf(program.directory), copyOf(path))
                        : word);
  }

  /** Returns the design of that text. */
  Design design() {
    Design own = experiment.design();
    return sources.isEmpty()
        ? own
        : new Design(SettingText.parse(text(), own.origin()), experiment.catalog());
  }

  /** Returns the model as it is stored. */
  String modelText() {
    return sources.isEmpty()
        ? experiment.modelText()
        : Json.of(Plain.of(relocated(experiment.design().model(), Path.of(""))));
  }

  private Setting relocated(Setting setting, Path from) {
    return Plain.mapTexts(
        setting,
        leaf -> {
          if (!Experiment.isAmong(leaf, sources.keySet())) {
            return leaf.text();
          }
          Path copy = copyOf(requireNonNull(sources.get(leaf.path())));
          return from.resolve(leaf.text()).normalize().equals(copy)
              ? leaf.text()
              : route(from, copy);
        });
  }

  /**
   * Makes the copies.
   *
   * @param study the folder into which they will be moved
   */
  void copyTo(Path staging, Path study) throws IOException {
    if (sources.isEmpty()) {
      return;
    }
    for (Program program : allPrograms()) {
      for (Path listed : program.named().values()) {
        if (study.toAbsolutePath().normalize().startsWith(listed)) {
          throw new InputException(
              Message.of(
                  listed
                      + " is under 'files', and holds the study itself. List less, or choose"
                      + " another ",
                  setting("folder"),
                  "."));
        }
      }
    }
    for (Path file : files) {
      Path copy = staging.resolve(copyOf(file));
      Files.createDirectories(copy.getParent());
      Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
    }
    for (Path directory : Stream.concat(Stream.of(base), directories.stream()).toList()) {
      // A program needs its folder, and archives and Git drop one that is empty.
      Path copy = staging.resolve(copyOf(directory));
      if (!Files.exists(copy)) {
        Files.createFile(Files.createDirectories(copy).resolve(".keep"));
      }
    }
  }
}
