package org.mesoplex.detection.experiment;

import static org.mesoplex.core.Mention.setting;

import java.io.File;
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
import org.mesoplex.core.Message;
import org.mesoplex.formats.internal.shared.FormatVersion;
import org.mesoplex.formats.settings.SettingText;
import org.slf4j.LoggerFactory;

/** Tells a study's files in a folder from the user's own. */
final class StudyFiles {
  /** Names the files of the finished study, which the next one replaces. */
  private static final String LIST = ".mesoplex-files";

  private static final List<String> USUAL =
      List.of(
          Results.RESULTS,
          Results.SUMMARY,
          Results.FAILURES,
          Results.NO_CEILING,
          Results.EXPERIMENT,
          Results.MODEL,
          Versions.FILE,
          Journal.FILE,
          "report.html");

  private StudyFiles() {}

  static void list(Path staging) throws IOException {
    Files.write(staging.resolve(LIST), namesIn(staging));
  }

  private static List<String> namesIn(Path staging) throws IOException {
    try (Stream<Path> files = Files.walk(staging)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> staging.relativize(file).toString().replace(File.separatorChar, '/'))
          .sorted()
          .toList();
    }
  }

  /** Renames the files that a user has put where the new ones go, such as a PDF made by hand. */
  static void setAsideOthers(Path staging, Path folder) throws IOException {
    List<String> own =
        Files.isRegularFile(folder.resolve(LIST))
            ? Files.readAllLines(folder.resolve(LIST))
            : List.of();
    for (String name : namesIn(staging)) {
      Path file = folder.resolve(name);
      if (!own.contains(name)
          && !USUAL.contains(name)
          && Files.isRegularFile(file)
          && Files.mismatch(file, staging.resolve(name)) >= 0) {
        Path aside = file;
        while (Files.exists(aside)) {
          aside = aside.resolveSibling(aside.getFileName() + ".old");
        }
        Files.move(file, aside);
        LoggerFactory.getLogger(StudyFiles.class)
            .warn("{} was not this study's, and is now {}.", file, aside.getFileName());
      }
    }
  }

  /** Copies of inputs are not among these, since they may be the only ones by now. */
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

  /** Tells whether a folder has a finished study that never wrote a file of this name. */
  static boolean wasFinishedWithout(Path folder, String name) {
    Path list = folder.resolve(LIST);
    try {
      return Files.isRegularFile(list) && !Files.readAllLines(list).contains(name);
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

  static void requireUsable(Path folder, Fingerprint fingerprint, Study.Earlier earlier) {
    Map<String, String> before = Journal.header(folder);
    if (before.isEmpty() && earlier != Study.Earlier.REPLACE) {
      for (String name : USUAL) {
        if (Files.exists(folder.resolve(name))) {
          throw new InputException(
              Message.of(
                  folder.resolve(name) + " exists. Add ",
                  setting("replace", true),
                  " to replace it, or choose another ",
                  setting("folder"),
                  "."));
        }
      }
    }
    Map<String, String> parts = fingerprint.in(before.getOrDefault(Journal.VERSION, "")).parts();
    String changed =
        parts.keySet().stream()
            .filter(key -> !Objects.equals(parts.get(key), before.get(key)))
            .collect(Collectors.joining(", "));
    if (!before.isEmpty() && earlier == Study.Earlier.RESUME && !changed.isEmpty()) {
      throw new InputException(
          Message.of(
              "The experiment has changed since the study in "
                  + folder
                  + " began, in: "
                  + changed
                  + ". Add ",
              changed.equals("scores")
                  ? Message.of(setting("rescore", true), " to score the partitions that it kept, ")
                  : "",
              setting("reuse", true),
              " to keep the runs that still apply, or ",
              setting("replace", true),
              " to start afresh, or choose another ",
              setting("folder"),
              "."));
    }
  }
}
