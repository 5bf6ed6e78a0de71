package org.mesoplex.core;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A setting or operation that a {@link Message} names, and that each front end spells in its own
 * way. Immutable.
 *
 * @param value a Boolean or a String, or null if only the key is named
 * @param words how it reads where no front end spells it
 */
public record Mention(Kind kind, String key, @Nullable Serializable value, String words)
    implements Serializable {
  /** What a key names. */
  public enum Kind {
    /** An option or argument of a call. */
    SETTING,
    /** A setting whose value is free text, which needs quotes to be typed. */
    TEXT_SETTING,
    /** Something to run, such as {@code generate}. The empty key is the one that is running. */
    OPERATION
  }

  /** Names a setting, as in {@code 'window'}. */
  public static Mention setting(String key) {
    return new Mention(Kind.SETTING, key, null, "'" + key + "'");
  }

  /** Names a setting with a value, as in {@code 'window: 3600'}. */
  public static Mention setting(String key, String value) {
    return valued(Kind.SETTING, key, value);
  }

  /** Names a switch that is on or off, as in {@code 'directed: true'}. */
  public static Mention setting(String key, boolean value) {
    return valued(Kind.SETTING, key, value);
  }

  /** Names a setting with a value that may hold any character. */
  public static Mention textSetting(String key, String value) {
    return valued(Kind.TEXT_SETTING, key, value);
  }

  /** Names an operation, with the words for it in Java. */
  public static Mention operation(String key, String words) {
    return new Mention(Kind.OPERATION, key, null, words);
  }

  private static Mention valued(Kind kind, String key, Serializable value) {
    return new Mention(kind, key, value, "'" + key + ": " + value + "'");
  }

  /** Returns it with other words, for a setting that Java does not know by its key. */
  public Mention worded(String other) {
    return new Mention(kind, key, value, other);
  }

  /** Returns it as the remedy for an assumption, to stand in brackets after that. */
  public Mention instead() {
    return worded("to change that, set " + words);
  }

  @Override
  public String toString() {
    return words;
  }
}
