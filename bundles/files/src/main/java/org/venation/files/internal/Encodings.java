package org.venation.files.internal;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.venation.model.Draft;
import org.venation.model.InputException;
import org.venation.model.Place;

/** Finds out how a file's text is encoded, and decodes it without ever replacing a character. */
final class Encodings {
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]{0,100}?encoding\\s*=\\s*[\"']([^\"']{1,40})[\"']");
  private static final int BLOCK = 1 << 16;

  /** The encoding that a file's first bytes show, and the length of its byte-order mark. */
  record Marked(Charset charset, int skip) {}

  /** The first bytes that are not UTF-8, and whether the file has proper UTF-8 beyond ASCII too. */
  record Flaw(long line, byte[] context, boolean amidUnicode) {}

  private Encodings() {}

  /** By the byte-order mark, or by the zeros that ASCII characters have in UTF-16. */
  static Optional<Marked> marked(byte[] head) {
    if (starts(head, 0xEF, 0xBB, 0xBF)) {
      return Optional.of(new Marked(StandardCharsets.UTF_8, 3));
    }
    if (starts(head, 0xFF, 0xFE, 0, 0) || starts(head, 0, 0, 0xFE, 0xFF)) {
      return Optional.of(new Marked(Charset.forName(head[0] == 0 ? "UTF-32BE" : "UTF-32LE"), 4));
    }
    if (starts(head, 0xFF, 0xFE)) {
      return Optional.of(new Marked(StandardCharsets.UTF_16LE, 2));
    }
    if (starts(head, 0xFE, 0xFF)) {
      return Optional.of(new Marked(StandardCharsets.UTF_16BE, 2));
    }
    int[] zeros = new int[2];
    for (int index = 0; index < head.length; index++) {
      zeros[index % 2] += head[index] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
      Charset order = zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
      return Optional.of(new Marked(order, 0));
    }
    return Optional.empty();
  }

  static boolean starts(byte[] head, int... bytes) {
    for (int index = 0; index < bytes.length; index++) {
      if (index >= head.length || (head[index] & 0xFF) != bytes[index]) {
        return false;
      }
    }
    return true;
  }

  /** What an XML declaration names, unless that is belied by its being legible as ASCII. */
  static Optional<String> declared(byte[] head) {
    Matcher matcher = DECLARATION.matcher(new String(head, StandardCharsets.ISO_8859_1));
    return matcher.lookingAt() && !matcher.group(1).matches("(?i)(utf|ucs)-?(16|32|2|4).*")
        ? Optional.of(matcher.group(1))
        : Optional.empty();
  }

  static Charset named(String name, Place place) {
    try {
      return Charset.forName(name.strip());
    } catch (IllegalArgumentException e) {
      throw new InputException(
          place,
          "The encoding "
              + Draft.quote(name)
              + " is unknown. Give --encoding one such as UTF-8, windows-1252 or Shift_JIS.",
          e);
    }
  }

  /** The first place where a file is not UTF-8, if there is one. */
  static Optional<Flaw> firstFlaw(Path file) throws IOException {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(BLOCK);
    CharBuffer chars = CharBuffer.allocate(BLOCK);
    boolean unicode = false;
    long offset = -1;
    byte[] word = {};
    try (SeekableByteChannel channel = Files.newByteChannel(file)) {
      for (boolean end = false; !end && !(unicode && offset >= 0); bytes.compact()) {
        end = channel.read(bytes) < 0;
        bytes.flip();
        for (boolean flawed = true; flawed; ) {
          int start = bytes.position();
          flawed = decoder.decode(bytes, chars.clear(), end).isError();
          unicode |= chars.position() < bytes.position() - start;
          if (flawed && offset < 0) {
            offset = channel.position() - bytes.remaining();
            word = wordAt(bytes);
          }
          bytes.position(bytes.position() + (flawed ? 1 : 0));
        }
      }
    }
    return offset < 0
        ? Optional.empty()
        : Optional.of(new Flaw(lineAt(file, offset), word, unicode));
  }

  private static byte[] wordAt(ByteBuffer bytes) {
    int from = bytes.position();
    int to = from;
    while (from > 0 && to - from < 20 && isLetter(bytes.get(from - 1))) {
      from--;
    }
    while (to < bytes.limit() && to - from < 40 && isLetter(bytes.get(to))) {
      to++;
    }
    byte[] word = new byte[to - from];
    bytes.get(from, word);
    return word;
  }

  private static boolean isLetter(byte value) {
    return value < 0 || Character.isLetterOrDigit(value);
  }

  private static long lineAt(Path file, long offset) throws IOException {
    long feeds = 0;
    long returns = 0;
    try (InputStream stream = Files.newInputStream(file)) {
      for (long left = offset; left > 0; left -= BLOCK) {
        for (byte value : stream.readNBytes((int) Math.min(BLOCK, left))) {
          feeds += value == '\n' ? 1 : 0;
          returns += value == '\r' ? 1 : 0;
        }
      }
    }
    return Math.max(feeds, returns) + 1;
  }

  /** A reader whose failure to decode passes through any parser as an input error. */
  static Reader strictReader(InputStream stream, Charset charset, Place place) {
    return new FilterReader(new InputStreamReader(stream, charset.newDecoder())) {
      @Override
      public int read() throws IOException {
        char[] one = new char[1];
        return read(one, 0, 1) < 0 ? -1 : one[0];
      }

      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        try {
          return super.read(buffer, offset, length);
        } catch (CharacterCodingException e) {
          throw new InputException(
              place,
              "It is not valid "
                  + charset.name()
                  + " text. Save it as UTF-8, or name its encoding with --encoding.",
              e);
        }
      }
    };
  }
}
