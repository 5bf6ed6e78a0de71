package org.mesoplex.formats.internal.text;

import java.io.FilterInputStream;
import java.io.IOException;
import java.nio.file.Files;
import org.mesoplex.core.Progress;
import org.mesoplex.core.io.Source;

/** A file's bytes, which reports how far reads of whole blocks have come. For one thread. */
final class MeteredFile extends FilterInputStream {
  private final Progress progress;
  private final long size;
  private long done;

  MeteredFile(Source source) throws IOException {
    this(source, Files.size(source.file()));
  }

  private MeteredFile(Source source, long size) throws IOException {
    super(Files.newInputStream(source.file()));
    progress = source.progress();
    this.size = size;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = in.read(into, offset, length);
    done += Math.max(0, count);
    progress.report("reading", Math.min(done, size), size);
    return count;
  }
}
