package org.mesoplex.cli.application;

/** A command ran to its end, and has nothing to show. The message says where to look. */
public final class NoResultException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public NoResultException(String message) {
    super(message);
  }
}
