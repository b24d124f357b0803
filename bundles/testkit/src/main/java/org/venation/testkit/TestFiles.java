package org.venation.testkit;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.venation.api.Numbers;
import org.venation.api.Settings;
import org.venation.api.io.Document;
import org.venation.api.io.Exporter;
import org.venation.api.io.Imported;
import org.venation.api.io.Importer;
import org.venation.api.io.Input;
import org.venation.api.io.InputOptions;
import org.venation.api.io.NetworkFiles;
import org.venation.api.io.Output;
import org.venation.api.run.Origin;
import org.venation.api.solve.Parameters;
import org.venation.model.Draft;
import org.venation.model.Geometry;
import org.venation.model.InputException;
import org.venation.model.LoadCase;
import org.venation.model.Network;
import org.venation.model.Note;

/** Runs an importer or an exporter on text in memory, under the input rules and without OSGi. */
public final class TestFiles {
  /** The name under which a text is read. */
  public static final String NAME = "input";

  /** The name under which the table of nodes is read. */
  public static final String NODES_NAME = "node-table";

  private TestFiles() {}

  /** Reads a text as it is, under settings given as keys and values in turn. */
  public static Imported read(Importer importer, String text, String... settings) {
    return read(importer, List.of(text), Settings.of(settings), NetworkFiles.Purpose.EDIT);
  }

  /**
   * Reads a file.
   *
   * @param texts the file's text, and then that of {@code --nodes} if there is one
   */
  public static Imported read(
      Importer importer, List<String> texts, Settings settings, NetworkFiles.Purpose purpose) {
    Draft draft = new Draft(NAME, settings.find(InputOptions.LENGTH_COLUMN).orElse(""));
    Text input = new Text(NAME, texts);
    try {
      importer.read(input, settings, draft);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Network network = InputOptions.rules(settings, purpose).apply(draft);
    Document document = (draft.isAltered() ? input.bare : input.rest).apply(network);
    return new Imported(document, Origin.NONE, draft.notes());
  }

  /** Writes a document, and returns the text of the file followed by those of its companions. */
  public static List<String> write(Exporter exporter, Document document, Settings settings) {
    return bytes(exporter, document, settings).stream()
        .map(content -> new String(content, StandardCharsets.UTF_8))
        .toList();
  }

  static List<byte[]> bytes(Exporter exporter, Document document, Settings settings) {
    Map<String, ByteArrayOutputStream> files = new TreeMap<>();
    Output output =
        output(suffix -> files.computeIfAbsent(suffix, s -> new ByteArrayOutputStream()));
    try {
      exporter.check(document.network(), settings);
      exporter.write(document, settings, output);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files.values().stream().map(ByteArrayOutputStream::toByteArray).toList();
  }

  /** An output with a stream for each suffix; that of the file itself is empty. */
  static Output output(Function<String, OutputStream> streams) {
    return new Output() {
      @Override
      public OutputStream stream() {
        return streams.apply("");
      }

      @Override
      public Optional<OutputStream> companion(String suffix) {
        return Optional.of(streams.apply(suffix));
      }
    };
  }

  /** All that a network holds but its name, a line an item, with exact numbers: for comparisons. */
  public static List<String> describe(Network network) {
    List<String> lines = new ArrayList<>();
    Geometry geometry = network.geometry().orElse(null);
    double[] design = network.conductivities().orElse(null);
    for (int node = 0; node < network.nodeCount(); node++) {
      lines.add(network.nodeId(node) + (geometry == null ? "" : position(geometry, node)));
    }
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      double[] bends = geometry == null ? new double[0] : geometry.bends(edge);
      lines.add(
          network.edgeName(edge)
              + ":"
              + Numbers.exact(network.length(edge))
              + (design == null ? "" : " C=" + Numbers.exact(design[edge]))
              + (bends.length == 0 ? "" : " via " + Arrays.toString(bends)));
    }
    for (LoadCase load : network.loads()) {
      String label = network.hasPlainSupplies() ? "" : load.name() + "@" + load.weight() + " ";
      lines.add(
          IntStream.range(0, load.size())
              .mapToObj(e -> network.nodeId(load.node(e)) + "=" + Numbers.exact(load.amount(e)))
              .collect(Collectors.joining(" ", label, "")));
    }
    return lines;
  }

  private static String position(Geometry geometry, int node) {
    if (!geometry.isPlaced(node)) {
      return "";
    }
    return (geometry.isGeographic() ? " on " : " at ")
        + Numbers.exact(geometry.x(node))
        + " "
        + Numbers.exact(geometry.y(node))
        + (geometry.hasZ() ? " " + Numbers.exact(geometry.z(node)) : "");
  }

  /** Asserts that work is refused with a message that holds all the given parts. */
  public static void assertRefused(Runnable work, String... parts) {
    String message = assertThrows(InputException.class, work::run).note().message();
    for (String part : parts) {
      assertTrue(message.contains(part), () -> "'" + part + "' is not in: " + message);
    }
  }

  /** Asserts that one note holds all the given parts. */
  public static void assertNoted(List<Note> notes, String... parts) {
    assertTrue(
        notes.stream().anyMatch(note -> Arrays.stream(parts).allMatch(note.message()::contains)),
        () -> Arrays.toString(parts) + " are in none of " + notes);
  }

  /** Does work under a locale with other digits or letter case, and restores the default. */
  static <T> T under(Locale locale, Supplier<T> work) {
    Locale before = Locale.getDefault();
    Locale.setDefault(locale);
    try {
      return work.get();
    } finally {
      Locale.setDefault(before);
    }
  }

  private static final class Text implements Input {
    private final String name;
    private final List<String> texts;
    private Function<Network, Document> bare = Document::of;
    private Function<Network, Document> rest = network -> bare.apply(network);

    Text(String name, List<String> texts) {
      this.name = name;
      this.texts = texts;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public Reader text() {
      return new StringReader(texts.get(0));
    }

    @Override
    public InputStream bytes() {
      return new ByteArrayInputStream(texts.get(0).getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public Optional<Input> nodes() {
      return texts.stream().skip(1).findFirst().map(text -> new Text(NODES_NAME, List.of(text)));
    }

    @Override
    public void stateProblem(Parameters problem) {
      bare = network -> new Document(network, problem, null);
    }

    @Override
    public void attach(Function<Network, Document> function) {
      rest = function;
    }
  }
}
