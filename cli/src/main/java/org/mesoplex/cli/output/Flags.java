package org.mesoplex.cli.output;

import java.io.Serializable;
import org.mesoplex.core.Mention;

/** Spells what the libraries mention as it is typed on the command line. */
final class Flags {
  private Flags() {}

  static String spell(Mention mention) {
    return switch (mention.kind()) {
      case OPERATION ->
          mention.key().isEmpty() ? "the command" : "'mesoplex " + mention.key() + "'";
      case TEXT_SETTING -> flag(mention.key()) + " '" + mention.value() + "'";
      case SETTING -> setting(mention);
    };
  }

  private static String setting(Mention mention) {
    String key = mention.key();
    Serializable value = mention.value();
    if (key.equals("heap")) {
      return "-Xmx" + value + " (for the command, set MESOPLEX_OPTS=-Xmx" + value + ")";
    } else if (value instanceof Boolean on && !on) {
      return key.equals("directed")
          ? "--undirected"
          : key.equals("two-mode") ? "--one-mode" : mention.words();
    }
    return flag(key) + (value instanceof String text ? " " + text : "");
  }

  private static String flag(String key) {
    return switch (key) {
      case "folder" -> "--out";
      case "replace" -> "--force";
      case "sharded" -> "--shards";
      default -> "--" + key;
    };
  }
}
