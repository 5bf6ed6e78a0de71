package org.mesoplex.formats.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.mesoplex.core.io.Source;

/** Opens zip files, and tells what they are from the names of their members. */
public final class Zips {
  /** What a file is. */
  public enum Kind {
    NO_ZIP,
    WORKBOOK,
    ARRAYS,
    OTHER_DOCUMENT,
    ARCHIVE
  }

  private Zips() {}

  public static boolean isZip(Source source) {
    return TextInput.signature(source, 4).matches("PK(\3\4|\5\6)");
  }

  public static Kind kindOf(Source source) {
    if (!isZip(source)) {
      return Kind.NO_ZIP;
    }
    try (ZipFile zip = open(source)) {
      List<String> names = zip.stream().map(ZipEntry::getName).toList();
      if (names.contains("[Content_Types].xml") || names.contains("mimetype")) {
        return names.stream().anyMatch(name -> name.matches("xl/workbook\\d*\\.xml"))
            ? Kind.WORKBOOK
            : Kind.OTHER_DOCUMENT;
      }
      return !names.isEmpty() && names.stream().allMatch(name -> name.endsWith(".npy"))
          ? Kind.ARRAYS
          : Kind.ARCHIVE;
    } catch (IOException e) {
      throw TextInput.failure(source, e);
    }
  }

  /** Names that are not UTF-8 are taken byte by byte. */
  public static ZipFile open(Source source) throws IOException {
    try {
      return checked(new ZipFile(source.file().toFile(), UTF_8));
    } catch (ZipException notUtf8) {
      return checked(new ZipFile(source.file().toFile(), StandardCharsets.ISO_8859_1));
    }
  }

  private static ZipFile checked(ZipFile zip) throws IOException {
    try {
      zip.stream().forEach(ZipEntry::getName);
      return zip;
    } catch (IllegalArgumentException e) {
      zip.close();
      throw new ZipException(String.valueOf(e.getMessage()));
    }
  }

  /** Opens a member. Once all of it is read, closing checks its sum, which the JDK does not. */
  public static InputStream read(ZipFile zip, ZipEntry entry) throws IOException {
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      @Override
      public void close() throws IOException {
        boolean damaged = read() < 0 && getChecksum().getValue() != entry.getCrc();
        super.close();
        if (damaged) {
          throw new ZipException("wrong checksum");
        }
      }
    };
  }
}
