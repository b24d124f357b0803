package org.venation.ui.shell.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.felix.service.command.CommandProcessor;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.command.Command;
import org.venation.api.command.Dispatcher;
import org.venation.api.command.Terminal;
import org.venation.model.InputException;
import org.venation.model.Place;

/** The command {@code shell}. */
@Component(service = Command.class)
public final class ShellCommand implements Command {
  private static final Option<Path> SCRIPT =
      Option.path("script", "A file of commands to run; by default standard input.").byDefault("-");
  private static final Option<Boolean> STOP_ON_ERROR =
      Option.flag("stop-on-error", "End a script at its first failing command.");

  private final BundleContext context;
  private final CommandProcessor processor;
  private final Dispatcher dispatcher;
  private final AtomicBoolean open = new AtomicBoolean();

  /** Called by Declarative Services. */
  @Activate
  public ShellCommand(
      BundleContext context,
      @Reference CommandProcessor processor,
      @Reference Dispatcher dispatcher) {
    this.context = context;
    this.processor = processor;
    this.dispatcher = dispatcher;
  }

  @Override
  public String id() {
    return "shell";
  }

  @Override
  public String description() {
    return "Opens a shell in which plugins and eigen-backends can be swapped.";
  }

  @Override
  public List<Option<?>> arguments() {
    return List.of(SCRIPT);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(STOP_ON_ERROR);
  }

  @Override
  public List<String> examples() {
    return List.of("shell --dropins my-plugins", "shell < commands.txt");
  }

  @Override
  public int run(Settings settings, Terminal terminal) {
    if (!open.compareAndSet(false, true)) {
      throw new InputException("This is the shell already.");
    }
    try (Source source = source(settings.get(SCRIPT), terminal);
        Session session = new Session(context, processor, dispatcher, source, terminal)) {
      return new Loop(source, session, terminal).run(settings.get(STOP_ON_ERROR));
    } catch (IOException e) {
      throw new InputException(
          Place.NOWHERE, "The shell can't read its input: " + e.getMessage(), e);
    } finally {
      open.set(false);
    }
  }

  @SuppressWarnings("SystemConsoleNull")
  private Source source(Path script, Terminal terminal) throws IOException {
    if (script.toString().equals("-")) {
      return System.console() == null ? new Script(System.in, terminal) : new Editor(dispatcher);
    }
    if (!Files.isReadable(script) || Files.isDirectory(script)) {
      throw new InputException(Place.in(script.toString()), "there is no such script to read.");
    }
    return new Script(Files.newInputStream(script), terminal);
  }
}
