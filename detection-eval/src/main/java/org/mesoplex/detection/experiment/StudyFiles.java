package org.mesoplex.detection.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mesoplex.core.InputException;
import org.mesoplex.formats.internal.shared.FormatVersion;
import org.mesoplex.formats.settings.SettingText;

/** Tells a study's files in a folder from the user's own. */
final class StudyFiles {
  /** Names the files of the finished study, which the next one replaces. */
  private static final String LIST = ".mesoplex-files";

  private static final List<String> USUAL =
      List.of(
          Results.RESULTS,
          Results.SUMMARY,
          Results.FAILURES,
          Results.EXPERIMENT,
          Results.MODEL,
          Journal.FILE,
          "report.html");

  private StudyFiles() {}

  static void list(Path staging) throws IOException {
    try (Stream<Path> files = Files.list(staging)) {
      Files.write(
          staging.resolve(LIST),
          files.map(file -> file.getFileName().toString()).sorted().toList());
    }
  }

  static List<Path> finished(Path folder) {
    try {
      return Files.isRegularFile(folder.resolve(LIST))
          ? Files.readAllLines(folder.resolve(LIST)).stream()
              .filter(name -> name.matches("\\w[\\w.-]*"))
              .map(folder::resolve)
              .filter(Files::isRegularFile)
              .toList()
          : List.of();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Refuses a folder in which a newer Mesoplex began or finished a study. */
  static void requireKnownVersion(Path folder) {
    Journal.header(folder);
    if (Results.isIn(folder)) {
      FormatVersion.strip(SettingText.read(folder.resolve(Results.EXPERIMENT)));
    }
  }

  static void requireUsable(Path folder, Map<String, String> parts, Study.Earlier earlier) {
    Map<String, String> before = Journal.header(folder);
    if (before.isEmpty() && earlier != Study.Earlier.REPLACE) {
      for (String name : USUAL) {
        if (Files.exists(folder.resolve(name))) {
          throw new InputException(
              folder.resolve(name)
                  + " exists. Add --force to replace it, or choose another --out.");
        }
      }
    }
    if (!before.isEmpty() && earlier == Study.Earlier.RESUME && !before.equals(parts)) {
      String changed =
          parts.keySet().stream()
              .filter(key -> !Objects.equals(parts.get(key), before.get(key)))
              .collect(Collectors.joining(", "));
      throw new InputException(
          "The experiment has changed since the study in "
              + folder
              + " began, in: "
              + changed
              + ". Add --reuse to keep the runs that still apply, or --force to start afresh, or"
              + " choose another --out.");
    }
  }
}
