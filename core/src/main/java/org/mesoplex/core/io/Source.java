package org.mesoplex.core.io;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.Progress;
import org.slf4j.LoggerFactory;

/**
 * A file or folder to read. Immutable; it is as safe for threads as its takers of sentences.
 *
 * @param notes takes a sentence for each thing that a reader assumed or merged
 * @param warnings takes one for data that it left out or changed, and for each doubtful guess
 * @param progress hears how many of a file's bytes have been read. Either may be a {@link
 *     Message.Listener}, to spell the settings that a sentence names.
 */
public record Source(
    Path file,
    ReadOptions options,
    Consumer<String> notes,
    Consumer<String> warnings,
    Progress progress) {
  /** Makes a source that reports no progress. */
  public Source(Path file, ReadOptions options, Consumer<String> notes, Consumer<String> warnings) {
    this(file, options, notes, warnings, Progress.NONE);
  }

  /** Makes a source whose notes and warnings go to one place. */
  public Source(Path file, ReadOptions options, Consumer<String> notes) {
    this(file, options, notes, notes);
  }

  /** Returns a source with default options, whose notes and warnings are logged. */
  public static Source of(Path file) {
    return of(file, ReadOptions.DEFAULT);
  }

  /** Returns a source whose notes and warnings are logged, each once. */
  public static Source of(Path file, ReadOptions options) {
    return new Source(
            file,
            options,
            (Message.Listener) note -> LoggerFactory.getLogger(Source.class).info("{}", note),
            (Message.Listener) warning -> LoggerFactory.getLogger(Source.class).warn("{}", warning))
        .withoutRepeats();
  }

  /** Returns a source that passes each sentence on only once. */
  public Source withoutRepeats() {
    return new Source(file, options, once(notes), once(warnings), progress);
  }

  private static Message.Listener once(Consumer<String> taker) {
    Set<Message> said = ConcurrentHashMap.newKeySet();
    return sentence -> {
      if (said.add(sentence)) {
        Message.Listener.of(taker).hear(sentence);
      }
    };
  }

  /** Returns another file, read with the same options. */
  public Source at(Path other) {
    return new Source(other, options, notes, warnings, progress);
  }

  public Source with(ReadOptions other) {
    return new Source(file, other, notes, warnings, progress);
  }

  /**
   * Returns the file's name in lower case, without the ending of a compression, like {@code .gz}.
   */
  public String plainName() {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.replaceFirst("\\.(gz|bz2|xz)$", "");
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
    note(Message.of(sentence));
  }

  public void note(Message sentence) {
    Message.Listener.of(notes).hear(Message.of(file, ": ", sentence));
  }

  public void warn(String sentence) {
    warn(Message.of(sentence));
  }

  public void warn(Message sentence) {
    Message.Listener.of(warnings).hear(Message.of(file, ": ", sentence));
  }

  public InputException error(String problem) {
    return error(Message.of(problem));
  }

  public InputException error(Message problem) {
    return new InputException(Message.of(file, ": ", problem));
  }

  public InputException error(long line, String problem) {
    return error(line, Message.of(problem));
  }

  public InputException error(long line, Message problem) {
    return new InputException(Message.of(file, ", line ", line, ": ", problem));
  }
}
