package org.mesoplex.examples.application;

/** A service of the application, which one of its models needs. */
@FunctionalInterface
public interface Calendar {
  boolean isHoliday(int day);
}
