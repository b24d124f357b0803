package org.venation.ui.cli.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.command.Command;
import org.venation.api.command.Terminal;
import org.venation.api.io.Imported;
import org.venation.api.io.NetworkFiles;
import org.venation.api.run.Engine;
import org.venation.api.run.Result;
import org.venation.api.run.Verification;
import org.venation.model.InputException;
import org.venation.model.Place;

/** The command {@code verify}. */
@Component(service = Command.class)
public final class VerifyCommand extends EngineCommand {
  private static final Option<Path> RESULT =
      Option.path("result", "A result, as solve writes it to a .json file.");

  /** Called by Declarative Services. */
  @Activate
  public VerifyCommand(@Reference Engine engine, @Reference NetworkFiles files) {
    super(engine, files);
  }

  @Override
  public String id() {
    return "verify";
  }

  @Override
  public String description() {
    return "Recomputes a result and its certificate, without an optimizer.";
  }

  @Override
  public List<Option<?>> arguments() {
    return List.of(RESULT);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FileFlags.JSON);
  }

  @Override
  public List<String> examples() {
    return List.of("verify net3.json");
  }

  @Override
  public int run(Settings settings, Terminal terminal) {
    Path file = settings.get(RESULT);
    Imported input = files.read(file, Settings.NONE, NetworkFiles.Purpose.EDIT);
    input.notes().forEach(terminal::note);
    Verification verification = verify(input, file);
    FileFlags io = new FileFlags(files, settings, terminal);
    if (io.json()) {
      terminal.out().println(Json.pretty(json(verification)));
    }
    List<String> wrong = new ArrayList<>();
    for (Verification.Check check : verification.checks()) {
      String verdict = check.holds() ? "ok" : "WRONG";
      String row = String.format("  %-6s %-15s %s", verdict, check.subject(), check.detail());
      io.tell(Summary.printable(row) + System.lineSeparator());
      if (!check.holds()) {
        wrong.add(check.subject());
      }
    }
    if (!wrong.isEmpty()) {
      String subjects = Summary.printable(String.join(", ", wrong));
      terminal.err().println("Error: " + file + ": wrong in " + subjects + ".");
      return CommandDispatcher.FAULT;
    }
    String unchecked = String.join(" and ", verification.unchecked());
    io.tell(
        file
            + (unchecked.isEmpty()
                ? ": every claim holds."
                : ": not recomputed: " + unchecked + "; every other claim holds.")
            + System.lineSeparator());
    return 0;
  }

  private Verification verify(Imported input, Path file) {
    Result result = input.document().result();
    if (result != null) {
      return engine.verify(result);
    } else if (input.resultLeftOut()) {
      String detail = "the figures and the certificate must fit its nodes and edges";
      return new Verification(List.of(new Verification.Check("network", false, detail)), List.of());
    }
    throw new InputException(
        Place.in(file.toString()),
        "This is a network, not a result. 'solve NETWORK -o FILE.json' writes one.");
  }

  private static JsonObject json(Verification verification) {
    JsonArray checks = new JsonArray();
    for (Verification.Check check : verification.checks()) {
      JsonObject entry = new JsonObject();
      entry.addProperty("subject", check.subject());
      entry.addProperty("holds", check.holds());
      entry.addProperty("detail", check.detail());
      checks.add(entry);
    }
    JsonObject report = new JsonObject();
    report.addProperty("holds", verification.holds());
    report.add("checks", checks);
    JsonArray unchecked = new JsonArray();
    verification.unchecked().forEach(unchecked::add);
    report.add("unchecked", unchecked);
    return report;
  }
}
