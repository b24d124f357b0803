package org.venation.files.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.venation.api.Settings;
import org.venation.api.io.Connector;
import org.venation.api.io.Document;
import org.venation.api.io.Imported;
import org.venation.api.io.Importer;
import org.venation.api.io.Input;
import org.venation.api.io.InputOptions;
import org.venation.api.io.NetworkFiles.Purpose;
import org.venation.api.run.Origin;
import org.venation.api.solve.Parameters;
import org.venation.model.Draft;
import org.venation.model.Graph;
import org.venation.model.InputException;
import org.venation.model.InputRules;
import org.venation.model.Limits;
import org.venation.model.Network;
import org.venation.model.Note;
import org.venation.model.Place;

/**
 * One reading of a file: from its bytes, through an importer and the input rules, to a document.
 */
final class Reading {
  private final Formats formats;
  private final Path path;
  private final Settings settings;
  private final Draft draft;
  private final InputFile main;
  private @Nullable InputFile nodes;
  private @Nullable Parameters problem;
  private @Nullable Function<Network, Document> attachment;

  private Reading(Formats formats, Path path, Settings settings) {
    this.formats = formats;
    this.path = path;
    this.settings = settings;
    draft = new Draft(path.toString(), settings.find(InputOptions.LENGTH_COLUMN).orElse(""));
    main = new InputFile(path, settings, draft);
  }

  static Imported read(Formats formats, Path path, Settings settings, Purpose purpose) {
    try {
      return new Reading(formats, path, settings).readAndClose(purpose);
    } catch (IOException e) {
      throw Failures.ofReading(path.toString(), e);
    } catch (UncheckedIOException e) {
      throw Failures.ofReading(path.toString(), Objects.requireNonNull(e.getCause()));
    } catch (OutOfMemoryError e) {
      // All that was read is garbage by now, so there is room for the message.
      throw Limits.outOfMemory(Place.in(path.toString()));
    }
  }

  private Imported readAndClose(Purpose purpose) throws IOException {
    try (main) {
      return readDocument(purpose);
    } finally {
      if (nodes != null) {
        nodes.close();
      }
    }
  }

  private Imported readDocument(Purpose purpose) throws IOException {
    InputRules rules = InputOptions.rules(settings, purpose);
    settings.find(InputOptions.CONNECT).map(formats::connector).ifPresent(c -> connect(rules, c));
    main.open();
    Importer importer = formats.importer(main, settings);
    Failures.guard(
        "importer",
        importer,
        () -> {
          importer.read(new View(main), settings, draft);
          return draft;
        });
    if (nodes == null && settings.has(InputOptions.NODES)) {
      throw new InputException(
          draft.place(0),
          "--nodes goes with a table of edges, and this file is read as "
              + importer.id()
              + ". Leave it out.");
    }
    if (attachment != null && purpose != Purpose.SOLVE) {
      rules.keepSupplies();
    }
    Network network = rules.apply(draft);
    (nodes == null ? main : nodes).checkGuess(network);
    Document document = complete(network, importer);
    Path name = path.getFileName();
    Origin origin = new Origin(name == null ? "" : name.toString(), hash(), settings);
    return new Imported(
        document, origin, draft.notes(), attachment != null && document.result() == null);
  }

  private static void connect(InputRules rules, Connector connector) {
    rules.connect(
        points ->
            Failures.guard(
                "connector",
                connector,
                () -> {
                  Graph graph = connector.connect(points);
                  if (graph.nodeCount() != points.nodeCount()) {
                    throw new IllegalStateException("its graph has other nodes than the points");
                  }
                  return graph;
                }));
  }

  private Document complete(Network network, Importer importer) {
    Function<Network, Document> rest = attachment;
    if (rest == null) {
      return new Document(network, problem, null);
    }
    if (draft.isAltered()) {
      draft.note(
          Note.Severity.INFO,
          draft.place(0),
          "The network was changed as it was read, so the file's other figures are left out.");
      return new Document(network, problem, null);
    }
    return Failures.guard("importer", importer, () -> rest.apply(network));
  }

  /** The hash of the file, followed by the node table if there is one. */
  private String hash() throws IOException {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      main.addTo(digest);
      if (nodes != null) {
        nodes.addTo(digest);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  /** What the importer sees of a file. */
  private final class View implements Input {
    private final InputFile file;

    View(InputFile file) {
      this.file = file;
    }

    @Override
    public String name() {
      return file.name();
    }

    @Override
    public Reader text() throws IOException {
      return file.text();
    }

    @Override
    public InputStream bytes() throws IOException {
      return file.bytes();
    }

    @Override
    public Optional<Input> nodes() {
      if (file != main || !settings.has(InputOptions.NODES)) {
        return Optional.empty();
      }
      if (nodes == null) {
        nodes = new InputFile(settings.get(InputOptions.NODES), settings, draft);
        nodes.open();
      }
      return Optional.of(new View(nodes));
    }

    @Override
    public void stateProblem(Parameters stated) {
      problem = stated;
    }

    @Override
    public void attach(Function<Network, Document> rest) {
      attachment = rest;
    }
  }
}
