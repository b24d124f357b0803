package org.venation.ui.cli.internal;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.venation.api.Monitor;
import org.venation.api.Numbers;
import org.venation.api.PluginException;
import org.venation.api.Settings;
import org.venation.api.command.Command;
import org.venation.api.command.Dispatcher;
import org.venation.api.host.Plugins;
import org.venation.api.run.Status;
import org.venation.model.InputException;

/** Finds the command that a line names, runs it, and turns its failures into exit codes. */
@Component(service = Dispatcher.class)
public final class CommandDispatcher implements Dispatcher {
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;

  private final BundleContext context;
  private final Plugins plugins;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  /** Called by Declarative Services. */
  @Activate
  public CommandDispatcher(BundleContext context, @Reference Plugins plugins) {
    this.context = context;
    this.plugins = plugins;
  }

  @Override
  public int run(
      List<String> words, OutputStream out, OutputStream err, boolean live, Monitor watcher) {
    Line line = Line.of(words);
    Console console = new Console(out, err, live, line.quiet(), watcher);
    try (Catalog catalog = new Catalog(context, plugins)) {
      int exitCode = dispatch(line, catalog, console);
      console.finish();
      return exitCode;
    } catch (RuntimeException | Error e) {
      console.out().flush();
      console.err().println("Error: " + explain(e, line.debug()));
      if (line.debug()) {
        e.printStackTrace(console.err());
      }
      console.err().flush();
      return exitCode(e);
    }
  }

  @Override
  public List<String> completions(List<String> words) {
    try (Catalog catalog = new Catalog(context, plugins)) {
      return new Completions(catalog, plugins).after(Line.of(words).words());
    }
  }

  private int dispatch(Line line, Catalog catalog, Console console) {
    if (line.version()) {
      console.out().println("venation " + context.getBundle().getVersion());
      return 0;
    }
    Optional<Catalog.Match> found = catalog.find(line.words());
    warnOfBundles(console);
    if (found.isEmpty()) {
      return withoutCommand(line, catalog, console);
    }
    Command command = found.get().command();
    if (line.help()) {
      console.out().print(new Help(context).of(command, catalog.below(line.words())));
      return 0;
    }
    Settings settings = new Syntax(command).parse(found.get().arguments());
    return command.run(settings, console);
  }

  private int withoutCommand(Line line, Catalog catalog, Console console) {
    Map<String, String> commands = catalog.below(line.words());
    if (commands.isEmpty() || (line.words().size() > 1 && !line.help())) {
      throw catalog.unknown(line.words());
    }
    (line.help() ? console.out() : console.err()).print(Help.overview(commands));
    return line.help() ? 0 : BAD_INPUT;
  }

  /** Reports each broken bundle once, for as long as it stays broken in the same way. */
  private void warnOfBundles(Console console) {
    List<String> warnings = plugins.warnings();
    warned.retainAll(warnings);
    for (String warning : warnings) {
      if (warned.add(warning)) {
        console.err().println("Warning: " + warning);
      }
    }
  }

  private static int exitCode(Throwable failure) {
    if (failure instanceof CancellationException) {
      return Status.STOPPED.exitCode();
    }
    return failure instanceof InputException || failure instanceof OutOfMemoryError
        ? BAD_INPUT
        : FAULT;
  }

  private static String explain(Throwable failure, boolean debug) {
    if (failure instanceof InputException || failure instanceof PluginException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof CancellationException) {
      return "Stopped before there was anything to report.";
    }
    if (failure instanceof OutOfMemoryError) {
      return "This needs more than the "
          + Numbers.bytes((double) Runtime.getRuntime().maxMemory())
          + " of memory that Java was given. Give it more, as in VENATION_JAVA_OPTS=-Xmx32g.";
    }
    return "The program failed: "
        + failure
        + (debug ? "" : ". Run it again with --debug to see where.");
  }
}
