package org.mesoplex.formats;

import java.nio.file.Path;
import java.util.List;
import org.mesoplex.core.Message;

/**
 * What writing a network did. Immutable.
 *
 * @param files the file asked for, then its companions
 * @param losses a sentence for each thing that the format could not hold
 * @param unspelledLosses the same sentences, for a front end to spell
 */
public record Written(
    String format, List<Path> files, List<String> losses, List<Message> unspelledLosses) {
  public Written {
    files = List.copyOf(files);
    losses = List.copyOf(losses);
    unspelledLosses = List.copyOf(unspelledLosses);
  }

  /** Takes losses that mention no setting. */
  public Written(String format, List<Path> files, List<String> losses) {
    this(format, files, losses, losses.stream().map(Message::of).toList());
  }
}
