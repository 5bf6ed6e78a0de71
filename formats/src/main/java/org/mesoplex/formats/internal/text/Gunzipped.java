package org.mesoplex.formats.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.mesoplex.core.io.Source;

/** A gzip stream that refuses to grow out of all proportion. */
final class Gunzipped extends GZIPInputStream {
  private final Source source;
  private long consumed;
  private long produced;

  Gunzipped(InputStream in, Source source) throws IOException {
    super(in, 1 << 13);
    this.source = source;
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    consumed += len;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = super.read(bytes, offset, length);
    produced += Math.max(0, count);
    if (produced > Limits.FREE_INFLATED_BYTES + Limits.INFLATION * consumed) {
      throw source.error(
          "it unpacks to more than "
              + Limits.INFLATION
              + " times its size. If you trust it, unpack it first.");
    }
    return count;
  }
}
