package org.mesoplex.core.io;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.mesoplex.core.InputException;
import org.slf4j.LoggerFactory;

/**
 * A file or folder to read. Immutable; it is as safe for threads as its taker of notes.
 *
 * @param notes takes a sentence for each thing that a reader assumed, merged or left out
 */
public record Source(Path file, ReadOptions options, Consumer<String> notes) {
  /** Returns a source with default options, whose notes are logged. */
  public static Source of(Path file) {
    return of(file, ReadOptions.DEFAULT);
  }

  /** Returns a source whose notes are logged, each once. */
  public static Source of(Path file, ReadOptions options) {
    Set<String> said = ConcurrentHashMap.newKeySet();
    return new Source(
        file,
        options,
        note -> {
          if (said.add(note)) {
            LoggerFactory.getLogger(Source.class).info("{}", note);
          }
        });
  }

  /** Returns another file, read with the same options. */
  public Source at(Path other) {
    return new Source(other, options, notes);
  }

  public Source with(ReadOptions other) {
    return new Source(file, other, notes);
  }

  /** Returns the file's name in lower case, without a final {@code .gz}. */
  public String plainName() {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
  }

  /** Refuses something that would take more than half of the heap. */
  public void requireHeap(double bytes, String what) {
    long heap = Runtime.getRuntime().maxMemory();
    if (bytes > heap / 2.0) {
      throw error(
          String.format(
              Locale.ROOT,
              "%s would take %.0f MB, more than half of the heap of %d MB. If the file is right,"
                  + " give Java more memory with -Xmx.",
              what,
              bytes / (1 << 20),
              heap >> 20));
    }
  }

  public void note(String sentence) {
    notes.accept(file + ": " + sentence);
  }

  public InputException error(String problem) {
    return new InputException(file + ": " + problem);
  }

  public InputException error(long line, String problem) {
    return new InputException(file + ", line " + line + ": " + problem);
  }
}
