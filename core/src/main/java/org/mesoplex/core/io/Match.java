package org.mesoplex.core.io;

/**
 * How well a file fits a format. Immutable.
 *
 * @param reading what the format takes the columns to mean, such as "layer node node weight"
 */
public record Match(Strength strength, String reading) {
  /** The file is not in this format. */
  public static final Match NONE = new Match(Strength.NONE, "");

  /** The strongest match is read, provided that it is alone and more than {@link #POSSIBLE}. */
  public enum Strength {
    NONE,
    /** The rows have the right shape, which other layouts share. */
    POSSIBLE,
    /** The file's name, its neighbours or its values point to this format. */
    LIKELY,
    /** The content says what it is. */
    CERTAIN
  }

  public static Match possible(String reading) {
    return new Match(Strength.POSSIBLE, reading);
  }

  public static Match likely(String reading) {
    return new Match(Strength.LIKELY, reading);
  }

  public static Match certain(String reading) {
    return new Match(Strength.CERTAIN, reading);
  }
}
