package org.mesoplex.core.detect;

import java.util.concurrent.CancellationException;

/** A detector ran out of time. */
public final class DetectionTimeoutException extends CancellationException {
  private static final long serialVersionUID = 1;

  public DetectionTimeoutException(String message) {
    super(message);
  }
}
