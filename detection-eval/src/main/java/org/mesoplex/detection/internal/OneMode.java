package org.mesoplex.detection.internal;

import org.mesoplex.core.detect.Detection;
import org.mesoplex.core.network.Network;
import org.mesoplex.core.network.TwoMode;

/** What a method says if it cannot tell the sides of a two-mode network apart. */
public final class OneMode {
  private OneMode() {}

  public static Detection noted(Detection found, Network network) {
    return TwoMode.secondSide(network).isEmpty()
        ? found
        : found.withNote(
            "The network has two modes, which this method cannot take into account. leiden and auto"
                + " do.");
  }
}
