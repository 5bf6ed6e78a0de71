package org.mesoplex.spark;

import java.util.Map;
import org.mesoplex.core.Mention;

/** Spells what the libraries mention as the options of {@link Main}, where it has them. */
final class Flags {
  private static final Map<String, String> BY_KEY =
      Map.of(
          "allow-commands",
          "--allow-commands",
          "folder",
          "--out",
          "format",
          "--format",
          "full",
          "--full",
          "replace",
          "--force",
          "rescore",
          "--rescore",
          "reuse",
          "--reuse",
          "seed",
          "--seed",
          "set",
          "--set",
          "sharded",
          "--shards");

  private Flags() {}

  static String spell(Mention mention) {
    if (mention.kind() == Mention.Kind.OPERATION && !mention.key().isEmpty()) {
      return "'mesoplex " + mention.key() + "'";
    }
    String flag = BY_KEY.get(mention.key());
    return flag == null
        ? mention.words()
        : flag + (mention.value() instanceof String value ? " " + value : "");
  }
}
