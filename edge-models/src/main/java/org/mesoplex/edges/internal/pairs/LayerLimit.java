package org.mesoplex.edges.internal.pairs;

import java.util.Locale;
import org.mesoplex.core.InputException;
import org.mesoplex.core.network.EdgeList;

/** Refuses a layer that cannot be held, for models whose size shows only once labels are known. */
public final class LayerLimit {
  private static final double BYTES_PER_EDGE = 16;

  private LayerLimit() {}

  public static void require(double expectedEdges, String advice) {
    double most =
        Math.min(
            0.99 * EdgeList.MAX_SIZE, (double) Runtime.getRuntime().maxMemory() / BYTES_PER_EDGE);
    if (expectedEdges > most) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "a layer would have about %.2g edges, and with this heap it can hold %.2g. %s",
              expectedEdges,
              most,
              advice));
    }
  }
}
