package org.mesoplex.formats.internal.mat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.zip.InflaterInputStream;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Source;
import org.mesoplex.formats.internal.mat.MatArray.Values;
import org.mesoplex.formats.internal.text.Limits;
import org.mesoplex.formats.internal.text.TextInput;

/**
 * Reads the level-5 container. Every declared size is held against the bytes that are there before
 * anything is allocated, which MFL, the writer of these files, does not do when it reads.
 */
final class MatParser {
  static final int HEADER = 128;

  private static final int MATRIX = 14;
  private static final int COMPRESSED = 15;
  private static final int COMPLEX = 0x800;
  private static final int BYTES_PER_ARRAY = 200;

  private record Element(int type, ByteBuffer data) {}

  private final Source source;
  private final Map<String, MatArray> variables = new LinkedHashMap<>();
  private long held;
  private int number;

  private MatParser(Source source) {
    this.source = source;
  }

  static boolean isMat(byte[] header) {
    return header.length == HEADER
        && new String(header, StandardCharsets.ISO_8859_1)
            .matches("(?s).{124}(\\x00[\\x01\\x02]IM|[\\x01\\x02]\\x00MI)");
  }

  /** Returns the variables of a file by name. */
  static Map<String, MatArray> read(Source source) {
    byte[] header = TextInput.firstBytes(source, HEADER);
    if (isMat(header) && header[124] + header[125] == 2) {
      return Hdf5Parser.read(source);
    }
    MatParser parser = new MatParser(source);
    try (InputStream in = TextInput.bytes(source)) {
      parser.readAll(in);
    } catch (IOException e) {
      throw TextInput.failure(source, e);
    }
    return parser.variables;
  }

  private void readAll(InputStream in) throws IOException {
    byte[] header = in.readNBytes(HEADER);
    if (!isMat(header) || header[124] + header[125] != 1) {
      throw source.error(
          "it is no MAT file of version 5 to 7.3. Save it with save('file.mat', '-v7').");
    }
    ByteOrder order = header[126] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    for (byte[] tag = in.readNBytes(8); tag.length > 0; tag = in.readNBytes(8)) {
      number++;
      Element element = load(tag, in, order);
      if (element.type() == COMPRESSED) {
        try (InputStream inflated =
            new InflaterInputStream(new ByteArrayInputStream(element.data().array()))) {
          element = load(inflated.readNBytes(8), inflated, order);
          check(inflated.read() < 0 || inflated.skip(7) < 7, "holds more than it declares");
        }
      }
      array(element, 0);
    }
  }

  private Element load(byte[] tag, InputStream in, ByteOrder order) throws IOException {
    check(tag.length == 8, "is cut short");
    ByteBuffer words = ByteBuffer.wrap(tag).order(order);
    int size = words.getInt(4);
    check(size >= 0, "is larger than the limit of 2 GB");
    // The bytes are gathered in pieces and then joined, which takes twice their size.
    reserve(size, size);
    byte[] bytes = in.readNBytes(size);
    check(bytes.length == size, "is cut short");
    return new Element(words.getInt(0), ByteBuffer.wrap(bytes).order(order));
  }

  private void reserve(long kept, long passing) {
    held += kept;
    source.requireHeap((double) held + passing, "its variables, by their declared sizes,");
  }

  private Element next(ByteBuffer in) {
    check(in.remaining() >= 8, "is cut short");
    int first = in.getInt();
    boolean small = first >>> 16 != 0;
    int size = small ? first >>> 16 : in.getInt();
    check(size >= 0 && size <= (small ? 4 : in.remaining()), "declares more bytes than it has");
    ByteBuffer data = in.slice(in.position(), size).order(in.order());
    in.position((int) Math.min(in.limit(), in.position() + (small ? 4 : (size + 7L) / 8 * 8)));
    return new Element(first & 0xffff, data);
  }

  private MatArray array(Element element, int depth) {
    check(element.type() == MATRIX, "holds something that is no array");
    check(depth <= Limits.NESTING, "nests deeper than the limit of " + Limits.NESTING);
    reserve(BYTES_PER_ARRAY, 0);
    ByteBuffer in = element.data();
    if (!in.hasRemaining()) {
      return new MatArray.Dense(List.of(0, 0), new Values(0, index -> 0));
    }
    Values flags = values(next(in));
    check(flags.size() == 2, "has no flags");
    int kind = (int) (long) flags.get(0) & 0xff;
    if (kind > 15) {
      return new MatArray.Other(List.of(1, 1));
    }
    List<Integer> dims = dims(values(next(in)));
    String name = StandardCharsets.ISO_8859_1.decode(next(in).data()).toString();
    MatArray array =
        ((long) flags.get(0) & COMPLEX) == 0
            ? contents(kind, dims, in, depth)
            : new MatArray.Other(dims);
    if (depth == 0 && !name.isEmpty()) {
      variables.put(name, array);
      if (kind == 2 && array.length() == 1) {
        fields(name, in);
      }
    }
    return array;
  }

  /** Takes the fields of a single struct as variables, such as SuiteSparse's Problem.A. */
  private void fields(String struct, ByteBuffer in) {
    Values length = values(next(in));
    String names = StandardCharsets.ISO_8859_1.decode(next(in).data()).toString();
    int step = length.size() == 1 ? (int) length.get(0) : 0;
    for (long at = 0; step > 0 && at + step <= names.length(); at += step) {
      variables.put(
          struct + "." + names.substring((int) at, (int) at + step).replaceFirst("(?s)\0.*", ""),
          array(next(in), 1));
    }
  }

  private List<Integer> dims(Values sizes) {
    check(
        sizes.size() >= 2 && sizes.size() <= Limits.ASPECTS + 2,
        "has too few or too many dimensions");
    List<Integer> dims =
        IntStream.range(0, sizes.size()).mapToObj(i -> (int) sizes.get(i)).toList();
    check(
        dims.stream().allMatch(size -> size >= 0)
            && dims.stream().mapToDouble(size -> size).reduce(1, (a, b) -> a * b) < Long.MAX_VALUE,
        "has impossible dimensions");
    return dims;
  }

  private MatArray contents(int kind, List<Integer> dims, ByteBuffer in, int depth) {
    MatArray other = new MatArray.Other(dims);
    return switch (kind) {
      case 0, 2, 3 -> other;
      case 1 -> {
        check(other.length() <= in.remaining() / 8, "declares more cells than it has");
        yield new MatArray.Cells(
            dims,
            LongStream.range(0, other.length()).mapToObj(i -> array(next(in), depth + 1)).toList());
      }
      case 4 -> new MatArray.Text(dims, in.hasRemaining() ? text(next(in)) : "");
      case 5 -> sparse(dims, in);
      default -> {
        ByteBuffer whole = in.duplicate().order(in.order());
        Values values = values(next(in));
        if (in.hasRemaining()) {
          // Octave gives a logical sparse matrix the class of a full one.
          yield sparse(dims, whole);
        }
        check(
            values.size() == other.length(), "does not have as many numbers as its dimensions say");
        yield new MatArray.Dense(dims, values);
      }
    };
  }

  private MatArray sparse(List<Integer> dims, ByteBuffer in) {
    Values rows = values(next(in));
    Values starts = values(next(in));
    check(
        dims.size() == 2 && starts.size() == dims.get(1) + 1L && starts.get(0) == 0,
        "has a sparse matrix without an offset for each column");
    for (int column = 1; column < starts.size(); column++) {
      check(starts.get(column) >= starts.get(column - 1), "has a sparse matrix whose offsets fall");
    }
    double count = starts.get(starts.size() - 1);
    Element stored = next(in);
    // MATLAB stores a logical sparse matrix in single bytes, but calls them doubles.
    Values values =
        values(
            count > 0 && stored.data().remaining() == count
                ? new Element(2, stored.data())
                : stored);
    check(
        count <= Math.min(rows.size(), values.size()),
        "has a sparse matrix with fewer entries than it declares");
    for (int i = 0; i < count; i++) {
      check(
          rows.get(i) >= 0 && rows.get(i) < dims.get(0),
          "has a sparse matrix with an entry outside its rows");
    }
    return new MatArray.Sparse(dims, rows, starts, values);
  }

  private static String text(Element element) {
    String order = element.data().order().equals(ByteOrder.BIG_ENDIAN) ? "BE" : "LE";
    String charset =
        switch (element.type()) {
          case 3, 4, 17 -> "UTF-16" + order;
          case 18 -> "UTF-32" + order;
          default -> "UTF-8";
        };
    return Charset.forName(charset).decode(element.data()).toString();
  }

  private Values values(Element element) {
    ByteBuffer data = element.data();
    int bytes = data.remaining();
    return switch (element.type()) {
      case 1 -> new Values(bytes, data::get);
      case 2 -> new Values(bytes, i -> data.get(i) & 0xff);
      case 3 -> new Values(bytes / 2, i -> data.getShort(2 * i));
      case 4 -> new Values(bytes / 2, i -> data.getChar(2 * i));
      case 5 -> new Values(bytes / 4, i -> data.getInt(4 * i));
      case 6 -> new Values(bytes / 4, i -> (double) Integer.toUnsignedLong(data.getInt(4 * i)));
      case 7 -> new Values(bytes / 4, i -> data.getFloat(4 * i));
      case 9 -> new Values(bytes / 8, i -> data.getDouble(8 * i));
      case 12, 13 -> new Values(bytes / 8, i -> (double) data.getLong(8 * i));
      default -> throw damaged("stores numbers in the unknown type " + element.type());
    };
  }

  private void check(boolean condition, String otherwise) {
    if (!condition) {
      throw damaged(otherwise);
    }
  }

  private InputException damaged(String fault) {
    return source.error(
        "its variable number " + number + " " + fault + ". Copy or save the file again.");
  }
}
