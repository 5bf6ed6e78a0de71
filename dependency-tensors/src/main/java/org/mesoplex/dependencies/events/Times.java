package org.mesoplex.dependencies.events;

/** The parameter {@code time}, which the planned events share. */
final class Times {
  static final String DESCRIPTION = "The first step that shows it, counted from 0.";

  private Times() {}
}
