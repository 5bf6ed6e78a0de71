package org.mesoplex.core;

import org.jspecify.annotations.Nullable;

/** A fault in a file, option or setting. Its message says what is wrong, where, and what to do. */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final @Nullable Message unspelled;

  public InputException(String message) {
    super(message);
    unspelled = null;
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
    unspelled = null;
  }

  public InputException(Message message) {
    super(message.toString());
    unspelled = message;
  }

  public InputException(Message message, Throwable cause) {
    super(message.toString(), cause);
    unspelled = message;
  }

  /** Returns the message for a front end to spell, or for another message to wrap. */
  public Message unspelled() {
    return unspelled == null ? Message.of(String.valueOf(getMessage())) : unspelled;
  }
}
