package org.mesoplex.cli.output;

import org.mesoplex.core.Message;
import org.mesoplex.core.Progress;

/** Hears what a job has to say beside its result. Any thread may call it. */
public interface Audience {
  /** Tells the user what was done or assumed. */
  void note(Message message);

  default void note(String message) {
    note(Message.of(message));
  }

  void warn(Message message);

  default void warn(String message) {
    warn(Message.of(message));
  }

  Progress progress();

  /** Tells whether the user wants details, and stack traces. */
  boolean isVerbose();
}
