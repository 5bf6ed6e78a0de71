package org.mesoplex.formats.internal.shared;

import java.util.LinkedHashMap;
import java.util.Map;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Version;
import org.mesoplex.core.plugin.Setting;

/**
 * The version of what Mesoplex stores: model and experiment files, runs and studies. A document
 * without the key {@code format_version} is of version 1. Safe for any thread.
 */
public final class FormatVersion {
  /** The key that holds it. */
  public static final String KEY = "format_version";

  /** The newest version that this program reads, and the one that it writes. */
  public static final int CURRENT = 2;

  private FormatVersion() {}

  /**
   * Returns a document without its version.
   *
   * @throws InputException if that version is too new
   */
  public static Setting strip(Setting document) {
    Map<String, Setting> entries = new LinkedHashMap<>(document.entries());
    Setting version = entries.remove(KEY);
    if (version == null) {
      return document;
    }
    require(version);
    return Setting.ofMap(entries, document.origin());
  }

  /** Throws an {@link InputException} unless this program reads the version. */
  public static void require(Setting version) {
    if (version.integer() < 1) {
      throw version.expected("a format version of at least 1");
    }
    if (version.integer() > CURRENT) {
      throw version.error(
          "it has format version "
              + version.integer()
              + ", and Mesoplex "
              + Version.current()
              + " reads version "
              + CURRENT
              + ". Install a newer Mesoplex.");
    }
  }
}
