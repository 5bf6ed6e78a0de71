package org.mesoplex.cli.python.call;

import static org.mesoplex.core.Mention.setting;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import java.util.Map;
import org.mesoplex.cli.application.Failures;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.PluginException;
import org.mesoplex.core.detect.DetectionTimeoutException;

/** Turns what went wrong into the kind and the message of a Python exception. */
final class Errors {
  private Errors() {}

  static Map<String, Object> of(Throwable failure) {
    Throwable cause = Failures.unwrapped(failure);
    if (cause instanceof PluginException && cause.getCause() instanceof InputException users) {
      cause = users;
    }
    if (cause instanceof InputException input) {
      return error("input", Keywords.spell(input.unspelled()));
    } else if (cause instanceof InvalidPathException) {
      return error("input", Failures.message(cause));
    } else if (cause instanceof IOException) {
      return error("io", Failures.message(cause));
    } else if (cause instanceof DetectionTimeoutException) {
      return error("timeout", Failures.message(cause));
    } else if (cause instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return error(
          "memory",
          Keywords.spell(
              Message.of(
                  "Java is out of memory, with a heap of " + megabytes + " MB. Give more, as with ",
                  setting("heap", 2 * megabytes + "m"),
                  ", or use fewer threads.")));
    }
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    String message =
        cause instanceof PluginException
            ? Failures.message(cause)
            : "this is a bug in Mesoplex. Please report it.";
    return error("java", message + "\n" + trace);
  }

  private static Map<String, Object> error(String kind, String message) {
    return Map.of("kind", kind, "message", message);
  }
}
