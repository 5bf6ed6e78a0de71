package org.mesoplex.cli;

/** A command ran to its end, and has nothing to show. The message says where to look. */
final class NoResultException extends RuntimeException {
  private static final long serialVersionUID = 1;

  NoResultException(String message) {
    super(message);
  }
}
