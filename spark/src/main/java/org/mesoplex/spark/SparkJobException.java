package org.mesoplex.spark;

/** Spark gave up on a job, for a reason other than the input or a plugin. */
public final class SparkJobException extends RuntimeException {
  private static final long serialVersionUID = 1;

  SparkJobException(String message) {
    super(message);
  }

  SparkJobException(Throwable cause) {
    super(
        "Spark gave up: " + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""),
        cause);
  }
}
