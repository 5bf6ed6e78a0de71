package org.mesoplex.edges.internal.stubs;

import java.util.Arrays;
import org.mesoplex.core.network.Labels;

/**
 * Rounds expected degrees up or down so that their total stays: each node passes what it gained or
 * lost to the next. Whole degrees stay as they are, and an absent node gets 0.
 */
final class WholeDegrees {
  private WholeDegrees() {}

  static double[] of(double[] degrees, Labels labels) {
    double[] whole = new double[degrees.length];
    double carry = 0;
    for (int node = labels.nextPresent(0); node >= 0; node = labels.nextPresent(node + 1)) {
      whole[node] = Math.floor(degrees[node]);
      carry += degrees[node] - whole[node];
      if (carry >= 0.5) {
        carry--;
        whole[node]++;
      }
    }
    return whole;
  }

  /** Makes the total even, if some degree was rounded and can go the other way. */
  static double[] even(double[] degrees, Labels labels) {
    double[] whole = of(degrees, labels);
    if (total(whole, labels) % 2 == 1) {
      int worst = labels.nextPresent(0);
      for (int node = worst; node >= 0; node = labels.nextPresent(node + 1)) {
        if (Math.abs(degrees[node] - whole[node]) > Math.abs(degrees[worst] - whole[worst])) {
          worst = node;
        }
      }
      whole[worst] += Math.signum(degrees[worst] - whole[worst]);
    }
    return whole;
  }

  /** Scales the degrees to a total first, unless all are 0. */
  static double[] summingTo(double wanted, double[] degrees, Labels labels) {
    double total = total(degrees, labels);
    double scale = total > 0 ? wanted / total : 0;
    return of(Arrays.stream(degrees).map(degree -> degree * scale).toArray(), labels);
  }

  static double total(double[] degrees, Labels labels) {
    double total = 0;
    for (int node = labels.nextPresent(0); node >= 0; node = labels.nextPresent(node + 1)) {
      total += degrees[node];
    }
    return total;
  }
}
