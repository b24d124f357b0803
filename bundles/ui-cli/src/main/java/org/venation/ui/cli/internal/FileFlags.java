package org.venation.ui.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.venation.api.Option;
import org.venation.api.PluginException;
import org.venation.api.Settings;
import org.venation.api.command.Terminal;
import org.venation.api.io.Document;
import org.venation.api.io.Imported;
import org.venation.api.io.InputOptions;
import org.venation.api.io.NetworkFiles;
import org.venation.api.run.Result;
import org.venation.api.run.Status;
import org.venation.model.InputException;
import org.venation.model.Network;
import org.venation.model.Note;
import org.venation.model.Place;

/** The flags that name files, and the reading and writing that the commands share. */
final class FileFlags {
  static final Option<Path> OUTPUT =
      Option.path(
              "output",
              "A file to write. Its extension picks the format, such as .json, .svg, .png, .pdf,"
                  + " .graphml or .csv.")
          .repeatable();
  static final Option<Boolean> JSON =
      Option.flag("json", "Print JSON, and nothing else, on standard output.");

  private final NetworkFiles files;
  private final Settings settings;
  private final Terminal terminal;

  FileFlags(NetworkFiles files, Settings settings, Terminal terminal) {
    this.files = files;
    this.settings = settings;
    this.terminal = terminal;
  }

  /** The flags of a command that reads a network and writes files, with some of its own. */
  static List<Option<?>> options(NetworkFiles files, List<? extends Option<?>> own) {
    List<Option<?>> options = new ArrayList<>(List.of(OUTPUT, JSON));
    options.addAll(own);
    options.addAll(files.inputOptions());
    options.addAll(files.outputOptions());
    return options;
  }

  /** Reads the network and shows the notes. An unknown output format is refused even before. */
  Imported read(NetworkFiles.Purpose purpose) {
    checkFormats();
    Imported imported = files.read(settings.get(InputOptions.NETWORK), settings, purpose);
    for (Note note : imported.notes()) {
      terminal.note(note);
    }
    return imported;
  }

  void checkFormats() {
    for (Path file : settings.all(OUTPUT)) {
      files.exporterFor(file.toString());
    }
    if (json()) {
      files.exporterFor("--json needs .json");
    }
  }

  /** Refuses, before the work, an output that could not be written after it. */
  void checkWritable(Network network) {
    for (Path file : settings.all(OUTPUT)) {
      files.checkWritable(network, file, settings);
    }
  }

  boolean json() {
    return settings.get(JSON);
  }

  boolean hasFiles() {
    return settings.has(OUTPUT);
  }

  /** Prints a text for people, unless standard output is to stay empty or to hold JSON. */
  void tell(String text) {
    if (!json() && !terminal.quiet()) {
      terminal.out().print(text);
      terminal.out().flush();
    }
  }

  void printJson(Document document) {
    files.write(document, "json", settings, terminal.outBytes());
  }

  /** Writes every output. One that fails does not cost the user the others. */
  void write(Document document) {
    RuntimeException failure = null;
    for (Path file : new LinkedHashSet<>(settings.all(OUTPUT))) {
      try {
        for (Path written : files.write(document, file, settings)) {
          tell("Wrote " + written + System.lineSeparator());
        }
      } catch (InputException | PluginException e) {
        if (failure != null) {
          terminal.err().println("Error: " + failure.getMessage());
        }
        failure = e;
      }
    }
    if (json()) {
      printJson(document);
    }
    if (failure != null) {
      throw failure;
    }
  }

  /** Shows a summary, writes a result, and returns the exit code of its status. */
  int deliver(Result result, String summary) {
    if (result.status() == Status.UNBOUNDED) {
      terminal.err().println(result.message());
      if (json()) {
        printJson(Document.of(result));
      }
      return result.status().exitCode();
    }
    tell(summary);
    if (result.status() == Status.STOPPED) {
      terminal.err().println(result.message());
    } else if (!result.message().isEmpty()) {
      terminal.note(new Note(Note.Severity.INFO, Place.NOWHERE, result.message()));
    }
    write(Document.of(result));
    return result.status().exitCode();
  }
}
