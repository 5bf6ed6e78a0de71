package org.mesoplex.core;

/** A fault in a file, option or setting. Its message says what is wrong, where, and what to do. */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
