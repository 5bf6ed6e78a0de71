package org.mesoplex.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.SparkDriverExecutionException;
import org.apache.spark.SparkException;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.mesoplex.core.InputException;
import org.mesoplex.core.PluginException;

/** Carries values and faults between the driver and the executors. */
final class Wire {
  private Wire() {}

  /** Values travel as bytes, because a session may be set to Kryo, which cannot write records. */
  static byte[] pack(Serializable value) {
    return SerializationUtils.serialize(value);
  }

  static <T> T unpack(byte[] bytes, Class<T> type) {
    // Read here, so that classes are looked up in this jar's loader and not in Spark's.
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return type.cast(in.readObject());
    } catch (IOException | ClassNotFoundException e) {
      throw new IllegalStateException("The driver and the executors run different jars.", e);
    }
  }

  /**
   * Spark looks for a kill only between a task's inputs, so a task with one input must look too.
   */
  static void stopIfKilled() {
    if (TaskContext.get().isInterrupted()) {
      throw new TaskKilledException();
    }
  }

  /** Runs Spark jobs. A task's input or plugin error is thrown as it would be on one machine. */
  static void run(Runnable jobs) {
    try {
      jobs.run();
    } catch (Exception e) {
      // Scala throws the checked SparkException without declaring it.
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof InputException || cause instanceof PluginException) {
          throw (RuntimeException) cause;
        }
      }
      // Spark wraps what the driver itself throws as it takes a task's result.
      if (e instanceof SparkDriverExecutionException
          && e.getCause() instanceof RuntimeException own) {
        throw own;
      }
      if (e instanceof SparkException) {
        throw new SparkJobException(e);
      }
      throw e;
    }
  }
}
