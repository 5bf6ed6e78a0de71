package org.mesoplex.cli.python.call;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.Mention;
import org.mesoplex.core.Message;
import org.mesoplex.formats.internal.shared.Json;

/** Spells what the libraries mention as it is typed in Python. */
final class Keywords {
  private static final String INSTEAD = "to change that";

  private Keywords() {}

  static String spell(Message message) {
    return message.spelled(Keywords::spell);
  }

  private static String spell(Mention mention) {
    // Bare, the remedy for an assumption would read as the assumption.
    return (mention.words().startsWith(INSTEAD) ? INSTEAD + ", give " : "") + typed(mention);
  }

  private static String typed(Mention mention) {
    String key = mention.key();
    Serializable value = mention.value();
    if (mention.kind() == Mention.Kind.OPERATION) {
      return key.isEmpty() ? "the call" : "mx." + key;
    } else if (key.equals("heap")) {
      return "mx.configure(heap=" + quoted(value) + ") before the first call";
    } else if (value instanceof Boolean on) {
      return keyword(key) + (on ? "=True" : "=False");
    } else if (value instanceof String text) {
      return valued(key, text);
    }
    return "'" + keyword(key) + "'";
  }

  private static String valued(String key, String text) {
    String[] sides = text.split("=", 2);
    return switch (key) {
      // The value of an assignment is a number, or came from Python.
      case "set" -> "set={" + quoted(sides[0]) + ": " + sides[sides.length - 1] + "}";
      case "ordered" -> "ordered={" + quoted(text) + ": True}";
      case "unordered" -> "ordered={" + quoted(text) + ": False}";
      default -> keyword(key) + "=" + (text.matches("\\d+") ? text : quoted(text));
    };
  }

  private static String keyword(String key) {
    return switch (key) {
      case "folder" -> "out";
      case "replace" -> "force";
      case "sharded" -> "shards";
      case "input-format" -> "format";
      case "unordered" -> "ordered";
      default -> key.replace('-', '_');
    };
  }

  private static String quoted(@Nullable Object text) {
    return Json.of(String.valueOf(text)).strip();
  }
}
