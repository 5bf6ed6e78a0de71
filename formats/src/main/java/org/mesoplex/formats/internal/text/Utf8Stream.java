package org.mesoplex.formats.internal.text;

import static org.mesoplex.core.Mention.operation;
import static org.mesoplex.core.Mention.setting;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mesoplex.core.Message;
import org.mesoplex.core.io.Source;

/**
 * Turns text in any encoding into valid UTF-8. Without a known encoding, ASCII passes through
 * untouched, and the first other bytes decide between UTF-8 and Windows-1252.
 */
final class Utf8Stream extends InputStream {
  private static final int CHUNK = 1 << 16;
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** Western words hardly ever have this many accented letters in a row; other scripts do. */
  private static final int FOREIGN_RUN = 3;

  private final InputStream in;
  private final Source source;
  private final boolean guessing;
  private final boolean takesOption;
  private final byte[] raw = new byte[CHUNK];
  private @Nullable CharsetDecoder decoder;
  private ByteBuffer undecoded = ByteBuffer.allocate(0);
  private ByteBuffer ready = ByteBuffer.allocate(0);
  private @Nullable Undecodable fault;
  private boolean ended;

  /** The advice in messages names the encoding only if the file {@code takesOption}. */
  Utf8Stream(InputStream in, @Nullable Charset charset, Source source, boolean takesOption) {
    this.takesOption = takesOption;
    this.in = in;
    this.source = source;
    guessing = charset == null;
    decoder = charset == null ? null : charset.newDecoder();
  }

  /** Says that the text cannot be decoded after some bytes of output. */
  static final class Undecodable extends IOException {
    private static final long serialVersionUID = 1;

    final Message problem;

    Undecodable(Message problem) {
      super(problem.toString());
      this.problem = problem;
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  /** Delivers all text before a fault first, so that the caller knows the line. */
  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    while (!ready.hasRemaining()) {
      if (fault != null) {
        throw fault;
      }
      if (ended) {
        return -1;
      }
      refill();
    }
    int count = Math.min(length, ready.remaining());
    ready.get(bytes, offset, count);
    return count;
  }

  private void refill() throws IOException {
    int kept = undecoded.remaining();
    undecoded.get(raw, 0, kept);
    int size = kept + in.readNBytes(raw, kept, CHUNK - kept);
    ended = size < CHUNK;
    if (guessing && isAscii(size)) {
      ready = ByteBuffer.wrap(raw, 0, size);
      return;
    }
    if (decoder == null) {
      decoder = guess(size).newDecoder();
    }
    int usable = guessing && decoder.charset().equals(WESTERN) ? westernPrefix(size) : size;
    ByteBuffer input = ByteBuffer.wrap(raw, 0, usable);
    CharBuffer chars = CharBuffer.allocate(2 * size + 2);
    CoderResult result = decoder.decode(input, chars, ended);
    if (result.isError() || usable < size) {
      fault =
          new Undecodable(
              Message.of(
                  "the text is not "
                      + (guessing ? "UTF-8 throughout" : decoder.charset().name())
                      + ". Save it as UTF-8.",
                  takesOption
                      ? Message.of(
                          " If ",
                          operation("", "the call"),
                          " has ",
                          setting("encoding"),
                          ", you can name the code page instead, as in ",
                          setting("encoding", "windows-1251"),
                          ".")
                      : ""));
    } else if (guessing && decoder.charset().equals(WESTERN)) {
      source.note(
          Message.of(
              "not UTF-8, so read as Windows-1252. If names look wrong, ",
              takesOption ? Message.of("use ", setting("encoding"), ".") : "save it as UTF-8."));
    }
    undecoded = ByteBuffer.wrap(Arrays.copyOfRange(raw, input.position(), usable));
    ready = StandardCharsets.UTF_8.encode(chars.flip());
  }

  private boolean isAscii(int size) {
    ByteBuffer words = ByteBuffer.wrap(raw);
    long bits = 0;
    int at = 0;
    for (; at + Long.BYTES <= size; at += Long.BYTES) {
      bits |= words.getLong(at);
    }
    for (; at < size; at++) {
      bits |= raw[at];
    }
    return (bits & 0x8080808080808080L) == 0;
  }

  /** One valid sequence of several bytes shows that UTF-8 was meant. */
  private Charset guess(int size) {
    String lenient = new String(raw, 0, size, StandardCharsets.UTF_8);
    boolean anyValid = lenient.chars().anyMatch(c -> c >= 0x80 && c != 0xfffd);
    CoderResult strict =
        StandardCharsets.UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(raw, 0, size), CharBuffer.allocate(size), ended);
    return anyValid || !strict.isError() ? StandardCharsets.UTF_8 : WESTERN;
  }

  private int westernPrefix(int size) {
    int run = 0;
    for (int i = 0; i < size; i++) {
      run = raw[i] < 0 ? run + 1 : 0;
      if (run == FOREIGN_RUN) {
        return i;
      }
    }
    return size;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
