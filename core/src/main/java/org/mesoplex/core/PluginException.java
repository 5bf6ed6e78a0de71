package org.mesoplex.core;

import org.jspecify.annotations.Nullable;

/** A plugin threw, or broke its contract. The message names the plugin and its jar. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public PluginException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
