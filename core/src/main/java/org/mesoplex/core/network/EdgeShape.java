package org.mesoplex.core.network;

/**
 * What some edges are like, known before any of them: it decides the columns of a file. Immutable.
 *
 * @param interlayer whether edges may join different layers
 */
public record EdgeShape(boolean interlayer, boolean weighted, boolean timestamped) {
  /** Edges within layers, without weights or timestamps. */
  public static final EdgeShape PLAIN = new EdgeShape(false, false, false);

  public static EdgeShape of(Network network) {
    return new EdgeShape(
        network.interlayerEdgeCount() > 0, network.isWeighted(), network.isTimestamped());
  }
}
