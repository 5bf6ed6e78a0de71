package org.mesoplex.cli.python.function;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mesoplex.cli.python.call.Call;
import org.mesoplex.cli.python.wire.Fields;
import org.mesoplex.core.InputException;
import org.mesoplex.core.PluginException;

/** The Python program for which a plugin was built, if there is one. Safe for any thread. */
final class Interpreter {
  /** The name of the plugins that stand for its functions. */
  static final String PLUGIN = "python-function";

  static final String FUNCTION = "The function's name.";
  static final String CODE = "A digest of its code, and of the values that the code reads.";
  static final String PARAMS = "Its parameters, each of which is also a key of its own.";

  /** What Python lists for a parameter that has neither a default nor a value. */
  private static final String REQUIRED = "(required)";

  // Plugins are built on a call's own thread or in its turn, and may then run on any.
  private final @Nullable Call call = Call.current();

  @Inject
  Interpreter() {}

  /** Refuses a function that this program does not have. */
  void require(String function, String code) {
    if (call == null || !call.ask("knows", code).flag("known")) {
      throw new InputException(
          "'"
              + function
              + "' is a Python function, and a file holds only its name and a digest of its code."
              + " Repeat this in Python, and give it the function.");
    }
  }

  /** Refuses a detector that lacks a value, before a study fails in every run. */
  static void requireValues(String function, Map<String, String> params) {
    params.forEach(
        (key, value) -> {
          if (value.equals(REQUIRED)) {
            throw new InputException(
                title(function)
                    + " needs a value for '"
                    + key
                    + "'. Give one with 'set'. Only a parameter named 'seed' gets the seed.");
          }
        });
  }

  /** Runs some work once Python is free, even of a function that outlived its time-out. */
  <T> T inTurn(Supplier<T> work) {
    return requireNonNull(call)
        .inTurn(
            () -> {
              requireNonNull(call).ask("ready", "");
              return work.get();
            });
  }

  /**
   * Runs a function, and returns what it gave, unless its time runs out.
   *
   * @throws PluginException with the traceback, if it raised an exception or gave a wrong result
   */
  Optional<Fields> run(String kind, Map<String, Object> question, Optional<Duration> timeLeft) {
    Map<String, Object> timed = new LinkedHashMap<>(question);
    timeLeft.ifPresent(left -> timed.put("seconds", (double) left.toNanos() / 1e9));
    Optional<Fields> answer =
        requireNonNull(call).ask(kind, timed, timeLeft.orElse(Duration.ofNanos(Long.MAX_VALUE)));
    if (answer.isPresent() && answer.get().has("failure")) {
      throw new PluginException(answer.get().text("failure"), null);
    }
    return answer.filter(given -> !given.flag("late"));
  }

  static String title(String function) {
    return "The Python function '" + function + "'";
  }
}
