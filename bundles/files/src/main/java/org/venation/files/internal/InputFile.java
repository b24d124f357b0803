package org.venation.files.internal;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.venation.api.Numbers;
import org.venation.api.Settings;
import org.venation.api.io.InputOptions;
import org.venation.model.Draft;
import org.venation.model.InputException;
import org.venation.model.Limits;
import org.venation.model.Network;
import org.venation.model.Note;
import org.venation.model.Place;

/** One file that is being read: its checks, its encoding and the streams that are open on it. */
final class InputFile implements Closeable {
  private static final int HEAD_BYTES = 16_384;

  /** Western words have no four accents in a row, and no two signs beyond ASCII side by side. */
  private static final Pattern NONSENSE =
      Pattern.compile("\\P{ASCII}{4}|[\\P{ASCII}&&\\P{L}&&\\P{Z}]{2}");

  private final String name;
  private final Place place;
  private final Settings settings;
  private final Draft draft;
  private final List<Closeable> open = new ArrayList<>();
  private Path path;
  private boolean guessed;
  private byte[] head = {};
  private Encodings.@Nullable Marked encoding;

  InputFile(Path path, Settings settings, Draft draft) {
    this.path = path;
    this.settings = settings;
    this.draft = draft;
    name = path.toString();
    place = Place.in(name);
  }

  /** Refuses what is missing, a folder, empty or too large, before anything is parsed. */
  void open() {
    try {
      if (Files.isDirectory(path)) {
        throw new InputException(place, "It is a folder. Name a file in it.");
      }
      if (!Files.isRegularFile(path)) {
        spool();
      }
      requireSize(Files.size(path));
      try (InputStream stream = Files.newInputStream(path)) {
        head = stream.readNBytes(HEAD_BYTES);
      }
    } catch (IOException e) {
      throw Failures.ofReading(name, e);
    }
    if (head.length < HEAD_BYTES && head().isBlank()) {
      throw new InputException(place, "The file is empty. Check that it was saved.");
    }
  }

  /** Copies a pipe to a scratch file, as the content is read more than once. */
  private void spool() throws IOException {
    try (InputStream stream = Files.newInputStream(path)) {
      Path copy = Files.createTempFile("venation-", ".input");
      open.add(() -> Files.deleteIfExists(copy));
      try (OutputStream out = Files.newOutputStream(copy)) {
        byte[] block = new byte[1 << 16];
        long size = 0;
        for (int count; (count = stream.read(block)) >= 0; ) {
          size += count;
          requireSize(size);
          out.write(block, 0, count);
        }
      }
      path = copy;
    }
  }

  private void requireSize(long size) {
    if (size > Limits.FILE_BYTES) {
      throw new InputException(
          place,
          "The file is larger than the limit of "
              + Numbers.bytes(Limits.FILE_BYTES)
              + ". Use a smaller network, or leave out the data that is not needed.");
    }
  }

  String name() {
    return name;
  }

  /** The beginning, decoded well enough to tell the format. */
  String head() {
    Encodings.Marked marked =
        Encodings.marked(head).orElse(new Encodings.Marked(StandardCharsets.UTF_8, 0));
    return new String(head, marked.skip(), head.length - marked.skip(), marked.charset());
  }

  void requireText() {
    if (Encodings.starts(head, 'P', 'K', 3, 4) || Encodings.starts(head, 0xD0, 0xCF, 0x11, 0xE0)) {
      throw new InputException(
          place, "It is a workbook or an archive. Save the sheet as CSV, or unpack it.");
    }
    if (Encodings.starts(head, 0x1F, 0x8B)) {
      throw new InputException(place, "It is compressed. Unpack it with gunzip first.");
    }
    if (head().indexOf(0) >= 0 && !settings.has(InputOptions.ENCODING)) {
      throw new InputException(
          place,
          "It is not a text file, or is damaged. Export the network in a text format, or name the"
              + " encoding with --encoding.");
    }
  }

  InputStream bytes() throws IOException {
    InputStream stream = new BufferedInputStream(Files.newInputStream(path), 1 << 16);
    open.add(0, stream);
    return stream;
  }

  Reader text() throws IOException {
    if (encoding == null) {
      requireText();
      encoding = findEncoding();
    }
    InputStream stream = bytes();
    stream.skipNBytes(encoding.skip());
    return Encodings.strictReader(stream, encoding.charset(), place);
  }

  private Encodings.Marked findEncoding() throws IOException {
    Optional<Charset> given =
        settings.find(InputOptions.ENCODING).map(text -> Encodings.named(text, place));
    Optional<Encodings.Marked> marked = Encodings.marked(head);
    if (marked.isPresent() && (marked.get().skip() > 0 || given.isEmpty())) {
      return marked.get();
    }
    Optional<Charset> stated =
        given.or(() -> Encodings.declared(head).map(text -> Encodings.named(text, place)));
    return new Encodings.Marked(stated.isPresent() ? stated.get() : guess(), 0);
  }

  /** UTF-8 if it is valid; else the Western code page, with a warning that shows its effect. */
  private Charset guess() throws IOException {
    Encodings.Flaw flaw = Encodings.firstFlaw(path).orElse(null);
    if (flaw == null) {
      return StandardCharsets.UTF_8;
    }
    if (flaw.amidUnicode()) {
      throw new InputException(
          place.atLine(flaw.line()),
          "This line is not UTF-8, though other text in the file is. Save it as UTF-8, or name its"
              + " encoding with --encoding.");
    }
    Charset western = Charset.forName("windows-1252");
    draft.note(
        Note.Severity.WARNING,
        place.atLine(flaw.line()),
        "The text is not UTF-8, and is read as windows-1252, which gives "
            + Draft.quote(new String(flaw.context(), western))
            + ". If that is wrong, name the encoding with --encoding.");
    guessed = true;
    return western;
  }

  /** Refuses a guess that made nonsense of an id. */
  void checkGuess(Network network) {
    if (!guessed) {
      return;
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      if (NONSENSE.matcher(network.nodeId(node)).find()) {
        throw new InputException(
            place,
            "It is neither UTF-8 nor, going by the id "
                + Draft.quote(network.nodeId(node))
                + ", windows-1252. Save it as UTF-8, or name its encoding, as in --encoding"
                + " windows-1251, GBK or Shift_JIS.");
      }
    }
  }

  void addTo(MessageDigest digest) throws IOException {
    try (InputStream stream = Files.newInputStream(path)) {
      byte[] block = new byte[1 << 16];
      for (int count; (count = stream.read(block)) >= 0; ) {
        digest.update(block, 0, count);
      }
    }
  }

  @Override
  public void close() throws IOException {
    for (Closeable each : open) {
      each.close();
    }
  }
}
