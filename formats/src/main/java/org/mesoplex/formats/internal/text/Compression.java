package org.mesoplex.formats.internal.text;

import com.google.common.io.CountingInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.mesoplex.core.io.Source;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZInputStream;
import org.tukaani.xz.XZOutputStream;

/** Streams in gzip, bzip2 and xz. The libraries for the last two load only when one is met. */
public final class Compression {
  private static final int MARK_BYTES = 10;

  private Compression() {}

  /** Returns a stream unpacked if its first bytes show a compression, and otherwise as it is. */
  static InputStream unpacked(InputStream in, Source source) throws IOException {
    String ending = endingOf(in);
    if (ending.isEmpty()) {
      return in;
    }
    CountingInputStream packed = new CountingInputStream(in);
    InputStream plain =
        ending.equals(".gz")
            ? new GZIPInputStream(packed, 1 << 13)
            : Rare.reader(packed, ending.equals(".xz"));
    return new BufferedInputStream(new Inflation(source, packed::getCount).of(plain));
  }

  /** Returns the usual ending of the compression that a stream starts with, or nothing. */
  static String endingOf(InputStream in) throws IOException {
    in.mark(MARK_BYTES);
    String start = HexFormat.of().formatHex(in.readNBytes(MARK_BYTES));
    in.reset();
    if (start.startsWith("425a683") && start.matches(".{8}(314159265359|177245385090)")) {
      return ".bz2";
    }
    return start.startsWith("1f8b") ? ".gz" : start.startsWith("fd377a585a00") ? ".xz" : "";
  }

  /** Returns a stream that packs as an ending says, which is {@code .bz2} or {@code .xz}. */
  public static OutputStream packing(OutputStream out, String ending) throws IOException {
    return Rare.writer(out, ending.equals(".xz"));
  }

  private static final class Rare {
    static InputStream reader(InputStream in, boolean xz) throws IOException {
      int kibibytes = (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() >> 11);
      return xz ? new XZInputStream(in, kibibytes) : new BZip2CompressorInputStream(in, true);
    }

    static OutputStream writer(OutputStream out, boolean xz) throws IOException {
      return xz
          ? new XZOutputStream(out, new LZMA2Options(2))
          : new BZip2CompressorOutputStream(out);
    }
  }
}
