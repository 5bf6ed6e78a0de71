package org.mesoplex.formats.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;
import org.mesoplex.core.io.Source;

/** Refuses packed data that grows out of all proportion, over all its streams. For one thread. */
public final class Inflation {
  private final Source source;
  private final LongSupplier packedBytes;
  private long produced;

  public Inflation(Source source, LongSupplier packedBytes) {
    this.source = source;
    this.packedBytes = packedBytes;
  }

  /** Counts bytes that came out, or are about to. */
  public void add(long bytes) {
    produced += bytes;
    if (produced < 0
        || produced > Limits.FREE_INFLATED_BYTES + Limits.INFLATION * packedBytes.getAsLong()) {
      throw source.error(
          "it unpacks to more than "
              + Limits.INFLATION
              + " times its size. If you trust it, unpack it first.");
    }
  }

  /** Returns a stream whose bytes count. */
  public InputStream of(InputStream unpacked) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        add(1);
        return unpacked.read();
      }

      @Override
      public int read(byte[] into, int offset, int length) throws IOException {
        int count = unpacked.read(into, offset, length);
        add(Math.max(0, count));
        return count;
      }

      @Override
      public void close() throws IOException {
        unpacked.close();
      }
    };
  }
}
