package org.mesoplex.formats.internal.mat;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.mesoplex.core.InputException;
import org.mesoplex.core.io.Source;
import org.mesoplex.core.network.EdgeList;
import org.mesoplex.formats.internal.mat.MatArray.Values;
import org.mesoplex.formats.internal.text.Limits;
import org.mesoplex.formats.internal.text.Rows;
import org.mesoplex.formats.internal.text.TextInput;
import org.mesoplex.formats.internal.text.Zips;

/** Reads NumPy's .npy, and the zip of those that is .npz. It never loads a pickle. */
final class NumpyParser {
  static final String MAGIC = "\u0093NUMPY";

  private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=])([biufUS])(\\d{1,4})'");
  private static final Pattern SHAPE =
      Pattern.compile("'shape':\\s*\\(((?:\\s*+\\d{1,9}+L?+\\s*+,?+){0,34}+)\\)");

  private final Source source;
  private double held;

  private NumpyParser(Source source) {
    this.source = source;
  }

  static Map<String, MatArray> read(Source source) {
    NumpyParser parser = new NumpyParser(source);
    try {
      if (Zips.isZip(source)) {
        return parser.withSparse(parser.members());
      }
      try (InputStream in = TextInput.bytes(source)) {
        return Map.of("array", parser.array(in));
      }
    } catch (IOException e) {
      throw TextInput.failure(source, e);
    }
  }

  private Map<String, MatArray> members() throws IOException {
    Map<String, MatArray> arrays = new LinkedHashMap<>();
    try (ZipFile zip = Zips.open(source)) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = Zips.read(zip, entry)) {
          arrays.put(entry.getName().replaceFirst("\\.npy$", ""), array(in));
        }
      }
    }
    return arrays;
  }

  /** SciPy saves one sparse matrix as several arrays. */
  private Map<String, MatArray> withSparse(Map<String, MatArray> arrays) {
    if (!(arrays.get("shape") instanceof MatArray.Dense shape)
        || shape.length() != 2
        || !(arrays.get("format") instanceof MatArray.Cells words)
        || words.cells().size() != 1) {
      return arrays;
    }
    List<Integer> dims = List.of((int) shape.values().get(0), (int) shape.values().get(1));
    Function<String, Values> part =
        name ->
            arrays.get(name) instanceof MatArray.Dense dense
                ? dense.values()
                : new Values(0, i -> 0);
    String format = ((MatArray.Text) words.cells().get(0)).text();
    return Map.of(
        "matrix",
        switch (format) {
          case "csr", "csc" ->
              MatArrays.compressed(
                  source,
                  dims,
                  format.equals("csr"),
                  part.apply("indptr"),
                  part.apply("indices"),
                  part.apply("data"));
          case "coo" ->
              MatArrays.listed(
                  source, dims, part.apply("row"), part.apply("col"), part.apply("data"));
          default ->
              throw source.error(
                  "its sparse matrix has the format "
                      + Rows.quote(format)
                      + ". Save it after .tocsr().");
        });
  }

  private MatArray array(InputStream in) throws IOException {
    String header = header(in);
    Matcher type = TYPE.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (!shape.find()) {
      throw damaged();
    }
    List<Integer> dims =
        Pattern.compile("\\d{1,9}")
            .matcher(shape.group(1))
            .results()
            .map(size -> Integer.valueOf(size.group()))
            .collect(Collectors.toCollection(ArrayList::new));
    while (dims.size() < 2) {
      dims.add(1);
    }
    if (!type.find()) {
      if (header.contains("'|O'")) {
        throw source.error(
            "it holds Python objects, which are never loaded. Save arrays of numbers or of text, or"
                + " use scipy.sparse.save_npz.");
      }
      return new MatArray.Other(dims);
    }
    char kind = type.group(2).charAt(0);
    int width = Math.max(1, Integer.parseInt(type.group(3)) * (kind == 'U' ? 4 : 1));
    double count = dims.stream().mapToDouble(size -> size).reduce(1, (a, b) -> a * b);
    boolean text = kind == 'U' || kind == 'S';
    held += 200 + count * (width + (text ? 150 : 0));
    source.requireHeap(held + count * width, "its arrays, by their declared sizes,");
    if (count * width > EdgeList.MAX_SIZE) {
      throw source.error("an array is larger than the limit of 2 GB.");
    }
    ByteBuffer data =
        bytes(in, (int) (count * width))
            .order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    Values stored =
        new Values((int) count, text ? i -> i : numbers(data, kind + Integer.toString(width)));
    Values values =
        header.matches("(?s).*'fortran_order':\\s*True.*")
            ? stored
            : MatArrays.fromRowMajor(dims, stored);
    if (!text) {
      return new MatArray.Dense(dims, values);
    }
    Charset charset =
        kind == 'S' ? UTF_8 : Charset.forName(type.group(1).equals(">") ? "UTF-32BE" : "UTF-32LE");
    return new MatArray.Cells(
        dims,
        IntStream.range(0, values.size())
            .mapToObj(
                i ->
                    charset
                        .decode(data.slice(((int) values.get(i)) * width, width))
                        .toString()
                        .replace("\0", ""))
            .<MatArray>map(word -> new MatArray.Text(List.of(1, word.length()), word))
            .toList());
  }

  private String header(InputStream in) throws IOException {
    ByteBuffer start = bytes(in, 8);
    if (!StandardCharsets.ISO_8859_1.decode(start.duplicate()).toString().startsWith(MAGIC)) {
      throw damaged();
    }
    int length = start.get(6) == 1 ? bytes(in, 2).getChar() : bytes(in, 4).getInt();
    if (length < 0 || length > Limits.LINE_BYTES) {
      throw damaged();
    }
    return new String(bytes(in, length).array(), UTF_8);
  }

  private ByteBuffer bytes(InputStream in, int count) throws IOException {
    byte[] bytes = in.readNBytes(count);
    if (bytes.length < count) {
      throw damaged();
    }
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private IntToDoubleFunction numbers(ByteBuffer data, String type) {
    return switch (type) {
      case "b1", "i1" -> data::get;
      case "u1" -> i -> data.get(i) & 0xff;
      case "i2" -> i -> data.getShort(2 * i);
      case "u2" -> i -> data.getChar(2 * i);
      case "i4" -> i -> data.getInt(4 * i);
      case "u4" -> i -> (double) Integer.toUnsignedLong(data.getInt(4 * i));
      case "i8" -> i -> (double) data.getLong(8 * i);
      case "u8" -> i -> (double) data.getLong(8 * i) + (data.getLong(8 * i) < 0 ? 0x1p64 : 0);
      case "f4" -> i -> data.getFloat(4 * i);
      case "f8" -> i -> data.getDouble(8 * i);
      default ->
          throw source.error(
              "it holds numbers of the type " + type + ". Save them after .astype(float).");
    };
  }

  private InputException damaged() {
    return source.error(
        "it is no array of NumPy's, or is damaged or cut short. Copy or save it again.");
  }
}
