package org.mesoplex.core.generate;

/** Takes the layers of a network as they are drawn. The threads that draw them call it. */
@FunctionalInterface
public interface LayerSink {
  void accept(GeneratedLayer layer);

  /**
   * Tells whether layers must come in order, one at a time. If not, many threads call {@link
   * #accept} at once, and none waits for another.
   */
  default boolean needsOrder() {
    return true;
  }
}
