package org.mesoplex.detection.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Keeps the start and the end of what a program prints, however much that is. Safe for any thread.
 */
final class CappedLog {
  /** The bytes that are kept at each end. */
  static final int KEPT = 1 << 19;

  private static final int MILLIS_TO_DRAIN = 1000;

  private final ByteArrayOutputStream start = new ByteArrayOutputStream();
  private byte[] end = {};
  private long total;
  private @Nullable Thread reader;

  /** Starts to take a stream's bytes, so that the program never waits for room in a pipe. */
  synchronized void drain(InputStream printed) {
    reader =
        new Thread(
            () -> {
              byte[] chunk = new byte[1 << 13];
              try (printed) {
                for (int count = printed.read(chunk); count >= 0; count = printed.read(chunk)) {
                  add(chunk, count);
                }
              } catch (IOException closed) {
                LoggerFactory.getLogger(CappedLog.class)
                    .debug("The program's output was closed.", closed);
              }
            },
            "mesoplex-log");
    reader.setDaemon(true);
    reader.start();
  }

  private synchronized void add(byte[] chunk, int count) {
    int first = Math.min(count, KEPT - start.size());
    start.write(chunk, 0, first);
    if (first < count && end.length == 0) {
      end = new byte[KEPT];
    }
    for (int i = first; i < count; i++) {
      end[(int) ((total + i) % KEPT)] = chunk[i];
    }
    total += count;
  }

  /**
   * Returns what was kept, once the program has ended. A process that it left may hold the pipe
   * open.
   */
  byte[] bytes() {
    Thread running;
    synchronized (this) {
      running = reader;
    }
    if (running != null) {
      Uninterruptibles.joinUninterruptibly(running, MILLIS_TO_DRAIN, TimeUnit.MILLISECONDS);
    }
    return kept();
  }

  private synchronized byte[] kept() {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    all.writeBytes(start.toByteArray());
    long from = Math.max(start.size(), total - KEPT);
    if (from > start.size()) {
      all.writeBytes(("\n[" + (from - start.size()) + " bytes left out]\n").getBytes(UTF_8));
    }
    for (long at = from; at < total; at++) {
      all.write(end[(int) (at % KEPT)]);
    }
    return all.toByteArray();
  }
}
