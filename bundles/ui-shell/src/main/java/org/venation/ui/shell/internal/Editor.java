package org.venation.ui.shell.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import org.jline.builtins.Completers;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import org.venation.api.command.Dispatcher;

/** Lines from a person, with editing, history and completion. */
final class Editor implements Source {
  private final Dispatcher dispatcher;
  private final Terminal terminal;
  private final LineReader reader;
  private final Lines output = new Lines(this::show);

  Editor(Dispatcher dispatcher) throws IOException {
    this.dispatcher = dispatcher;
    terminal =
        TerminalBuilder.builder().system(true).dumb(true).encoding(StandardCharsets.UTF_8).build();
    // Ctrl-Z would leave the terminal in the editor's modes.
    terminal.handle(Terminal.Signal.TSTP, Terminal.SignalHandler.SIG_IGN);
    Path home = Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")));
    LineReaderBuilder builder =
        LineReaderBuilder.builder()
            .terminal(terminal)
            .appName("venation")
            .completer(this::complete)
            .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
            .option(LineReader.Option.INSERT_TAB, false);
    if (Files.isWritable(home)) {
      builder.variable(LineReader.HISTORY_FILE, home.resolve(".venation_history"));
    }
    reader = builder.build();
  }

  @Override
  public boolean isInteractive() {
    return true;
  }

  @Override
  public @Nullable String readLine(boolean continued) {
    try {
      return reader.readLine(continued ? "      ... " : "venation> ");
    } catch (UserInterruptException e) {
      throw new CancellationException();
    } catch (EndOfFileException e) {
      return null;
    }
  }

  @Override
  public OutputStream out() {
    return output;
  }

  @Override
  public OutputStream err() {
    return output;
  }

  @Override
  public void onInterrupt(Runnable action) {
    terminal.handle(
        Terminal.Signal.INT,
        signal -> {
          // What comes next overwrites the ^C that the terminal has echoed.
          terminal.writer().append('\r').flush();
          action.run();
        });
  }

  @Override
  public void close() throws IOException {
    output.close();
    terminal.close();
  }

  /** What a background run prints goes above the line that is being typed. */
  private void show(String text) {
    if (!reader.isReading()) {
      terminal.writer().append(text).flush();
    } else if (text.endsWith("\n")) {
      reader.printAbove(text);
    }
  }

  private void complete(LineReader editor, ParsedLine line, List<Candidate> candidates) {
    List<String> before = line.words().subList(0, line.wordIndex());
    int start = before.size();
    while (start > 0 && !before.get(start - 1).matches(".*[;&|{]")) {
      start--;
    }
    List<String> typed = before.subList(start, before.size());
    Set<String> words = new TreeSet<>(dispatcher.completions(typed));
    if (typed.isEmpty()) {
      words.addAll(Session.OWN_COMMANDS);
    }
    words.removeIf(word -> word.startsWith("-") != line.word().startsWith("-"));
    for (String word : words) {
      candidates.add(new Candidate(word, word, null, null, null, null, !word.endsWith("=")));
    }
    if (words.isEmpty()) {
      new Completers.FileNameCompleter().complete(editor, line, candidates);
    }
  }
}
