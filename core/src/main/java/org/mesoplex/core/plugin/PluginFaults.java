package org.mesoplex.core.plugin;

import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;
import org.mesoplex.core.PluginException;
import org.mesoplex.core.internal.shared.HostedCode;

/**
 * Turns whatever goes wrong inside a plugin into an error that names it and its jar. Safe for any
 * thread.
 */
public final class PluginFaults {
  private PluginFaults() {}

  /**
   * Runs code of a plugin, with its jar as the context class loader. An {@link InputException} gets
   * the plugin's name in front, and any other failure becomes a {@link PluginException}. Failures
   * that already name a plugin pass unchanged.
   */
  public static <T> T call(Object plugin, Supplier<T> code) {
    try {
      return guard(plugin, code);
    } catch (Refusal e) {
      throw e;
    } catch (InputException e) {
      throw new Refusal(Message.of(Declarations.nameOf(plugin), ": ", e.unspelled()), e);
    }
  }

  /** Like {@link #call}, for a plugin whose input errors name a file, and so pass unchanged. */
  public static <T> T guard(Object plugin, Supplier<T> code) {
    T result;
    try {
      result = JarLoader.within(plugin.getClass().getClassLoader(), code);
    } catch (PluginException | InputException | CancellationException | UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      throw threw(plugin, e);
    }
    if (result == null) {
      throw broke(plugin, "returned null");
    }
    return result;
  }

  /** Like {@link #call}, for code without a result. */
  public static void run(Object plugin, Runnable code) {
    call(
        plugin,
        () -> {
          code.run();
          return true;
        });
  }

  /** Returns the error for a broken contract; {@code deed} reads like "emitted node -1". */
  public static PluginException broke(Object plugin, String deed) {
    if (plugin instanceof HostedCode code) {
      // Its author is the user.
      String message = code.title() + " " + deed + ".";
      return new PluginException(message, new InputException(message));
    }
    return fault(Declarations.nameOf(plugin), plugin.getClass(), deed, null);
  }

  static PluginException threw(Object plugin, Throwable cause) {
    return threw(Declarations.nameOf(plugin), plugin.getClass(), cause);
  }

  static PluginException threw(String name, Class<?> type, Throwable cause) {
    return fault(name, type, "failed: " + summary(cause), cause);
  }

  private static PluginException fault(
      String name, Class<?> type, String deed, @Nullable Throwable cause) {
    return new PluginException(
        "Plugin '" + name + "' (" + sourceOf(type) + ") " + deed + ". Tell its author.", cause);
  }

  /** Says in a few words what went wrong, without the layers of wrapping. */
  static String summary(Throwable failure) {
    if (failure instanceof NoClassDefFoundError || failure instanceof ClassNotFoundException) {
      return "the class " + String.valueOf(failure.getMessage()).replace('/', '.') + " is missing";
    }
    if (failure instanceof UnsupportedClassVersionError) {
      return "it was compiled for a newer Java; compile it with --release 17";
    }
    Throwable cause = failure.getCause();
    if (cause != null) {
      return summary(cause);
    }
    String name = failure.getClass().getSimpleName();
    String message = failure.getMessage();
    return message == null
        ? name
        : message.lines().findFirst().orElse("").replaceFirst("\\.$", "") + " (" + name + ")";
  }

  static String sourceOf(Class<?> type) {
    CodeSource code = type.getProtectionDomain().getCodeSource();
    if (code == null || code.getLocation() == null) {
      return type.getName();
    }
    try {
      return Objects.toString(code.getLocation().toURI().getPath(), code.getLocation().toString());
    } catch (URISyntaxException e) {
      return code.getLocation().toString();
    }
  }

  /** An input error that already names the plugin that raised it. */
  private static final class Refusal extends InputException {
    private static final long serialVersionUID = 1;

    Refusal(Message message, Throwable cause) {
      super(message, cause);
    }
  }
}
