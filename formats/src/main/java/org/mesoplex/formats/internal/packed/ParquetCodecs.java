package org.mesoplex.formats.internal.packed;

import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.apache.commons.compress.compressors.snappy.SnappyCompressorInputStream;
import org.apache.parquet.bytes.BytesInput;
import org.apache.parquet.compression.CompressionCodecFactory;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.mesoplex.core.io.Source;

/** Parquet's compressions in plain Java, where its own need Hadoop and native code. */
record ParquetCodecs(Source source) implements CompressionCodecFactory {
  private static final int SNAPPY_WINDOW = 1 << 17;

  @Override
  public BytesInputCompressor getCompressor(CompressionCodecName codec) {
    return new BytesInputCompressor() {
      @Override
      public BytesInput compress(BytesInput page) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
          page.writeAllTo(out);
        }
        return BytesInput.from(packed.toByteArray());
      }

      @Override
      public CompressionCodecName getCodecName() {
        return CompressionCodecName.GZIP;
      }

      @Override
      public void release() {}
    };
  }

  @Override
  public BytesInputDecompressor getDecompressor(CompressionCodecName codec) {
    return new BytesInputDecompressor() {
      @Override
      public BytesInput decompress(BytesInput page, int size) throws IOException {
        source.requireHeap(8.0 * size, "a page of its table, by its declared size,");
        return BytesInput.from(unpacked(codec, page.toInputStream(), size));
      }

      @Override
      public void decompress(ByteBuffer page, int packedSize, ByteBuffer into, int size) {
        throw new UnsupportedOperationException("Pages are read on the heap.");
      }

      @Override
      public void release() {}
    };
  }

  private byte[] unpacked(CompressionCodecName codec, InputStream page, int size)
      throws IOException {
    return switch (codec) {
      case UNCOMPRESSED -> page.readNBytes(size);
      case SNAPPY -> new SnappyCompressorInputStream(page, SNAPPY_WINDOW).readNBytes(size);
      case GZIP -> new GZIPInputStream(page).readNBytes(size);
      case LZ4_RAW -> new BlockLZ4CompressorInputStream(page).readNBytes(size);
      case ZSTD -> {
        byte[] packed = page.readAllBytes();
        byte[] plain = new byte[size];
        new ZstdDecompressor().decompress(packed, 0, packed.length, plain, 0, size);
        yield plain;
      }
      default ->
          throw source.error(
              "it is compressed with " + codec + ". Save it with snappy, gzip or zstd.");
    };
  }

  @Override
  public void release() {}
}
