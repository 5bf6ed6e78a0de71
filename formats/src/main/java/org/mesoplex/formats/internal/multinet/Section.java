package org.mesoplex.formats.internal.multinet;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The sections of an .mpx file, with every header that has stood for each. */
enum Section {
  VERSION("VERSION"),
  TYPE("TYPE"),
  LAYERS("LAYERS"),
  ACTOR_ATTRIBUTES("ACTOR ATTRIBUTES"),
  VERTEX_ATTRIBUTES("(VERTEX|NODE) ATTRIBUTES"),
  EDGE_ATTRIBUTES("EDGE ATTRIBUTES"),
  ACTORS("ACTORS"),
  VERTICES("VERTICES|VERTEXES|NODES"),
  EDGES("EDGES"),
  INTRALAYER_EDGES("INTRALAYER EDGES"),
  INTERLAYER_EDGES("INTERLAYER EDGES");

  private final String headers;

  Section(String headers) {
    this.headers = headers;
  }

  /** Returns the section that a line starts. A type or a version may follow on the same line. */
  static Optional<Section> of(String line) {
    if (!line.startsWith("#")) {
      return Optional.empty();
    }
    String words = line.substring(1).replaceAll("[\\s,;]++", " ").strip().toUpperCase(Locale.ROOT);
    String header = words.replaceFirst("^(TYPE) MULTI\\w+$|^(VERSION) [\\d.]+$", "$1$2");
    return Arrays.stream(values()).filter(section -> header.matches(section.headers)).findFirst();
  }
}
