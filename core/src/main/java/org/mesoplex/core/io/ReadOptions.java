package org.mesoplex.core.io;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;

/**
 * What the user knows about a file that the file may not say. Immutable.
 *
 * @param format the name of its format, or null to find it from content and name
 * @param directed whether all edges have a direction, or null to go by the file
 * @param ordered for each aspect named here, whether it is ordered
 * @param presence which state nodes exist, or null to go by the file
 * @param window the seconds of timestamped contacts that make one layer
 * @param columns a table's columns: a role for each in order, or entries like {@code source=From}
 * @param encoding the code page of a text file, or null to find it
 * @param weight the edge attribute or column that holds weights, or {@link #NO_WEIGHT}
 * @param variable the variable to read, in a file that holds several
 */
public record ReadOptions(
    @Nullable String format,
    @Nullable Boolean directed,
    Map<String, Boolean> ordered,
    @Nullable StatePresence presence,
    @Nullable Double window,
    List<String> columns,
    @Nullable Charset encoding,
    @Nullable String weight,
    @Nullable String variable) {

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

  public ReadOptions {
    ordered = Collections.unmodifiableMap(new LinkedHashMap<>(ordered));
    columns = List.copyOf(columns);
    if (window != null && !(window > 0 && Double.isFinite(window))) {
      throw new InputException("--window must be a number of seconds above 0, got " + window + ".");
    }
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
        format, directed, more, presence, window, columns, encoding, weight, variable);
  }

  public ReadOptions withPresence(StatePresence value) {
    return new ReadOptions(
        format, directed, ordered, value, window, columns, encoding, weight, variable);
  }

  public ReadOptions withWindow(double seconds) {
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
