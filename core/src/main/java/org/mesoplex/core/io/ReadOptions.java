package org.mesoplex.core.io;

import static org.mesoplex.core.Mention.setting;

import java.nio.charset.Charset;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.InputException;
import org.mesoplex.core.Message;

/**
 * What the user knows about a file that the file may not say. Start from {@link #DEFAULT}; each
 * {@code with} method returns a copy. Immutable.
 */
public final class ReadOptions {

  /** Takes everything from the file. */
  public static final ReadOptions DEFAULT = new ReadOptions(new Values());

  /** The value of {@link #weight} that leaves weights out. */
  public static final String NO_WEIGHT = "none";

  /** Which nodes are in a layer. */
  public enum StatePresence {
    /** Every node. */
    ALL,
    /** The nodes that have an edge there. */
    ACTIVE
  }

  /** What the numbers in a column of times count. */
  public enum TimeScale {
    /** Seconds. */
    S,
    /** Milliseconds. */
    MS,
    /** Microseconds. */
    US,
    /** Nanoseconds. */
    NS,
    /** A spreadsheet's days, from 30 December 1899. */
    DAYS,
    /** Dates like 20240131, which may go on to hours, minutes and seconds. */
    YYYYMMDD
  }

  /** The order of day, month and year in a date like 01/02/03. */
  public enum DateOrder {
    DMY,
    MDY,
    YMD
  }

  /** Changed only between its copying and its use in new options. */
  private static final class Values {
    @Nullable String format;
    @Nullable Boolean directed;
    Map<String, Boolean> ordered = Map.of();
    @Nullable StatePresence presence;
    @Nullable Double window;
    List<String> columns = List.of();
    @Nullable Charset encoding;
    @Nullable String weight;
    @Nullable String variable;
    @Nullable Double minWeight;
    @Nullable Boolean twoMode;
    @Nullable TimeScale timeUnit;
    @Nullable DateOrder dateOrder;
    boolean cover;
  }

  private final Values values;

  private ReadOptions(Values values) {
    this.values = values;
  }

  private ReadOptions with(Consumer<Values> change) {
    Values copy = new Values();
    copy.format = values.format;
    copy.directed = values.directed;
    copy.ordered = values.ordered;
    copy.presence = values.presence;
    copy.window = values.window;
    copy.columns = values.columns;
    copy.encoding = values.encoding;
    copy.weight = values.weight;
    copy.variable = values.variable;
    copy.minWeight = values.minWeight;
    copy.twoMode = values.twoMode;
    copy.timeUnit = values.timeUnit;
    copy.dateOrder = values.dateOrder;
    copy.cover = values.cover;
    change.accept(copy);
    return new ReadOptions(copy);
  }

  /** The name of its format, or null to find it from content and name. */
  public @Nullable String format() {
    return values.format;
  }

  /** Whether all edges have a direction, or null to go by the file. */
  public @Nullable Boolean directed() {
    return values.directed;
  }

  /** For each aspect named here, whether it is ordered. */
  public Map<String, Boolean> ordered() {
    return values.ordered;
  }

  /** Which state nodes exist, or null to go by the file. */
  public @Nullable StatePresence presence() {
    return values.presence;
  }

  /** The seconds of timestamped contacts that make one layer. */
  public @Nullable Double window() {
    return values.window;
  }

  /** A table's columns: a role for each in order, or entries like {@code source=From}. */
  public List<String> columns() {
    return values.columns;
  }

  /** The code page of a text file, or null to find it. */
  public @Nullable Charset encoding() {
    return values.encoding;
  }

  /** The edge attribute or column that holds weights, or {@link #NO_WEIGHT}. */
  public @Nullable String weight() {
    return values.weight;
  }

  /** The variable to read, in a file that holds several. */
  public @Nullable String variable() {
    return values.variable;
  }

  /** The weight below which edges are dropped, once repeated rows are merged. */
  public @Nullable Double minWeight() {
    return values.minWeight;
  }

  /**
   * Whether sources and targets, or rows and columns, are two kinds of node; null to go by the
   * file.
   */
  public @Nullable Boolean twoMode() {
    return values.twoMode;
  }

  /** What times that are numbers count, or null to go by their size. */
  public @Nullable TimeScale timeUnit() {
    return values.timeUnit;
  }

  /** The order within dates, or null to go by the dates that allow only one. */
  public @Nullable DateOrder dateOrder() {
    return values.dateOrder;
  }

  /** Whether a partition may be a cover, which puts a state node in several communities. */
  public boolean cover() {
    return values.cover;
  }

  public ReadOptions withFormat(@Nullable String name) {
    return with(copy -> copy.format = name);
  }

  public ReadOptions withDirected(boolean value) {
    return with(copy -> copy.directed = value);
  }

  public ReadOptions withOrdered(String aspect, boolean value) {
    Map<String, Boolean> more = new LinkedHashMap<>(values.ordered);
    more.put(aspect, value);
    return with(copy -> copy.ordered = Collections.unmodifiableMap(more));
  }

  public ReadOptions withPresence(StatePresence value) {
    return with(copy -> copy.presence = value);
  }

  public ReadOptions withWindow(double seconds) {
    if (!(seconds > 0 && Double.isFinite(seconds))) {
      throw new InputException(
          Message.of(
              setting("window"), " must be a number of seconds above 0, got " + seconds + "."));
    }
    return with(copy -> copy.window = seconds);
  }

  public ReadOptions withColumns(String... roles) {
    return with(copy -> copy.columns = List.of(roles));
  }

  public ReadOptions withEncoding(@Nullable Charset value) {
    return with(copy -> copy.encoding = value);
  }

  public ReadOptions withWeight(@Nullable String name) {
    return with(copy -> copy.weight = name);
  }

  public ReadOptions withVariable(@Nullable String name) {
    return with(copy -> copy.variable = name);
  }

  public ReadOptions withMinWeight(@Nullable Double value) {
    if (value != null && !Double.isFinite(value)) {
      throw new InputException(
          Message.of(setting("min-weight"), " must be a finite number, got " + value + "."));
    }
    return with(copy -> copy.minWeight = value);
  }

  public ReadOptions withTwoMode(@Nullable Boolean value) {
    return with(copy -> copy.twoMode = value);
  }

  public ReadOptions withTimeUnit(@Nullable TimeScale value) {
    return with(copy -> copy.timeUnit = value);
  }

  public ReadOptions withDateOrder(@Nullable DateOrder value) {
    return with(copy -> copy.dateOrder = value);
  }

  public ReadOptions withCover(boolean value) {
    return with(copy -> copy.cover = value);
  }

  /**
   * Returns the options for one file among several: without those that describe them as a whole.
   */
  public ReadOptions forOneLayer() {
    return with(
        copy -> {
          copy.format = null;
          copy.ordered = Map.of();
          copy.presence = null;
          copy.minWeight = null;
        });
  }
}
