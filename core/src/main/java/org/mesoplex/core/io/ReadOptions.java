package org.mesoplex.core.io;

import static org.mesoplex.core.Mention.setting;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;

/**
 * What the user knows about a file that the file may not say. Start from {@link #DEFAULT}; each
 * {@code with} method returns a copy. Immutable.
 */
public final class ReadOptions {

  /** Takes everything from the file. */
  public static final ReadOptions DEFAULT =
      new ReadOptions(null, null, Map.of(), null, null, List.of(), null, null, null);

  /** The value of {@link #weight} that leaves weights out. */
  public static final String NO_WEIGHT = "none";

  /** Which nodes are in a layer. */
  public enum StatePresence {
    /** Every node. */
    ALL,
    /** The nodes that have an edge there. */
    ACTIVE
  }

  private final @Nullable String format;
  private final @Nullable Boolean directed;
  private final Map<String, Boolean> ordered;
  private final @Nullable StatePresence presence;
  private final @Nullable Double window;
  private final List<String> columns;
  private final @Nullable Charset encoding;
  private final @Nullable String weight;
  private final @Nullable String variable;

  private ReadOptions(
      @Nullable String format,
      @Nullable Boolean directed,
      Map<String, Boolean> ordered,
      @Nullable StatePresence presence,
      @Nullable Double window,
      List<String> columns,
      @Nullable Charset encoding,
      @Nullable String weight,
      @Nullable String variable) {
    this.format = format;
    this.directed = directed;
    this.ordered = ordered;
    this.presence = presence;
    this.window = window;
    this.columns = columns;
    this.encoding = encoding;
    this.weight = weight;
    this.variable = variable;
  }

  /** The name of its format, or null to find it from content and name. */
  public @Nullable String format() {
    return format;
  }

  /** Whether all edges have a direction, or null to go by the file. */
  public @Nullable Boolean directed() {
    return directed;
  }

  /** For each aspect named here, whether it is ordered. */
  public Map<String, Boolean> ordered() {
    return ordered;
  }

  /** Which state nodes exist, or null to go by the file. */
  public @Nullable StatePresence presence() {
    return presence;
  }

  /** The seconds of timestamped contacts that make one layer. */
  public @Nullable Double window() {
    return window;
  }

  /** A table's columns: a role for each in order, or entries like {@code source=From}. */
  public List<String> columns() {
    return columns;
  }

  /** The code page of a text file, or null to find it. */
  public @Nullable Charset encoding() {
    return encoding;
  }

  /** The edge attribute or column that holds weights, or {@link #NO_WEIGHT}. */
  public @Nullable String weight() {
    return weight;
  }

  /** The variable to read, in a file that holds several. */
  public @Nullable String variable() {
    return variable;
  }

  public ReadOptions withFormat(@Nullable String name) {
    return new ReadOptions(
        name, directed, ordered, presence, window, columns, encoding, weight, variable);
  }

  public ReadOptions withDirected(boolean value) {
    return new ReadOptions(
        format, value, ordered, presence, window, columns, encoding, weight, variable);
  }

  public ReadOptions withOrdered(String aspect, boolean value) {
    Map<String, Boolean> more = new LinkedHashMap<>(ordered);
    more.put(aspect, value);
    return new ReadOptions(
        format,
        directed,
        Collections.unmodifiableMap(more),
        presence,
        window,
        columns,
        encoding,
        weight,
        variable);
  }

  public ReadOptions withPresence(StatePresence value) {
    return new ReadOptions(
        format, directed, ordered, value, window, columns, encoding, weight, variable);
  }

  public ReadOptions withWindow(double seconds) {
    if (!(seconds > 0 && Double.isFinite(seconds))) {
      throw new InputException(
          Message.of(
              setting("window"), " must be a number of seconds above 0, got " + seconds + "."));
    }
    return new ReadOptions(
        format, directed, ordered, presence, seconds, columns, encoding, weight, variable);
  }

  public ReadOptions withColumns(String... roles) {
    return new ReadOptions(
        format, directed, ordered, presence, window, List.of(roles), encoding, weight, variable);
  }

  public ReadOptions withEncoding(@Nullable Charset value) {
    return new ReadOptions(
        format, directed, ordered, presence, window, columns, value, weight, variable);
  }

  public ReadOptions withWeight(@Nullable String name) {
    return new ReadOptions(
        format, directed, ordered, presence, window, columns, encoding, name, variable);
  }

  public ReadOptions withVariable(@Nullable String name) {
    return new ReadOptions(
        format, directed, ordered, presence, window, columns, encoding, weight, name);
  }
}
