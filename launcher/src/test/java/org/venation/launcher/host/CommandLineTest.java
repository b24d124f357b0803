package org.venation.launcher.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.venation.launcher.host.Checks.SEVEN;
import static org.venation.launcher.host.Checks.expect;
import static org.venation.launcher.host.Checks.json;
import static org.venation.launcher.host.Checks.mentions;
import static org.venation.launcher.host.Checks.result;
import static org.venation.launcher.host.Checks.run;
import static org.venation.launcher.host.Checks.words;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.api.command.Dispatcher;
import org.venation.api.host.Extension;
import org.venation.api.host.Plugins;
import org.venation.launcher.Embedded;
import org.venation.launcher.Launched;
import org.venation.launcher.Outcome;

/** The commands, in the real framework. */
class CommandLineTest {
  @AutoClose private static final Embedded venation = Embedded.start();
  @TempDir Path folder;

  private Path solved(String flags) {
    Path file = folder.resolve("result.json");
    expect(0, run(venation, "solve @ -o @ " + flags, SEVEN, file));
    return file;
  }

  @Test
  void solveSummarisesAndWritesEveryOutput() throws IOException {
    Path figure = folder.resolve("seven.svg");
    Path result = folder.resolve("seven.json");
    Outcome outcome = expect(0, run(venation, "solve @ --mu 0.2 -o @ -o @", SEVEN, figure, result));
    mentions(
        outcome.out(),
        "7 nodes",
        "optimal; proven",
        "pumping",
        "Fiedler number",
        "7 of 21",
        "1 loop");
    mentions(Files.readString(figure), "<svg");
    assertEquals("optimal", json(Files.readString(result)).get("status").getAsString());
  }

  @Test
  void evaluateKeepsAResultsProblemForAnotherDesign() {
    Path file = solved("--gamma 2 --min-fiedler 1");
    Outcome outcome = run(venation, "evaluate @ --conductivity 0.1 --json", file);
    assertEquals(2, result(outcome).getAsJsonObject("problem").get("gamma").getAsDouble());
    mentions(outcome.err(), "under the floor of 1.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--unit-lengths", "--min-length 1", "--source 1", "--connect delaunay"})
  void aResultLosesItsFiguresWhenAFlagChangesItsNetwork(String flag) {
    Outcome outcome = run(venation, "convert @ --json " + flag, solved("--mu 0.2"));
    assertEquals("venation-network", result(outcome).get("format").getAsString());
    mentions(outcome.err(), "figures are left out");
  }

  @Test
  void aFigureThatNeedsAnAnalysisKeepsTheFilesProblem() throws IOException {
    Path file = solved("--gamma 2");
    Path figure = folder.resolve("damage.svg");
    expect(0, run(venation, "convert @ --conductivity 1 --color damage -o @", file, figure));
    mentions(Files.readString(figure), "γ = 2");
  }

  @Test
  void solveSaysWhatItLeavesOfAResultsProblem() {
    Path file = solved("--gamma 2 --mu 0.5");
    expect(0, run(venation, "solve @ --mu 0.1", file), "add --gamma 2.");
    assertEquals("", run(venation, "solve @ --gamma 1 --mu 0", file).err());
  }

  @Test
  void jsonStandsAloneAndQuietPrintsNothing() {
    assertEquals(0, result(run(venation, "solve @ --json", SEVEN)).get("loops").getAsInt());
    assertEquals(new Outcome(0, "", ""), run(venation, "--quiet solve @", SEVEN));
  }

  @Test
  void anUnboundedProblemGivesTheCriticalRewardAndWritesNoFile() {
    double critical =
        result(run(venation, "critical @ --json", SEVEN)).get("criticalMu").getAsDouble();
    Path file = folder.resolve("none.json");
    Outcome outcome = run(venation, "solve @ --mu @ --json -o @", SEVEN, 1.01 * critical, file);
    expect(3, outcome, Double.toString(critical).substring(0, 5));
    assertEquals("unbounded", json(outcome.out()).get("status").getAsString());
    assertFalse(Files.exists(file));
    expect(0, run(venation, "solve @ --mu @", SEVEN, 0.99 * critical));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "solve | needs its NETWORK",
        "solve @ --gamma | --gamma needs a value",
        "solve @ --gamma --json | --gamma needs a value",
        "solve @ --gamma -1 | --gamma takes a number that is above 0",
        "solve @ --mu=NaN | --mu takes a number",
        "solve @ --time-limit soon | such as 500ms",
        "solve @ --gama 1 | Did you mean --gamma?",
        "solve @ --json=yes | --json takes no value",
        "solve @ extra | extra",
        "solve @ --optimizer nope | nope",
        "solve @ --set nope=1 | nope",
        "solve @ -o out.nope | nope",
        "solve missing.json | missing.json",
        "slove @ | Did you mean solve?",
        "--mu 1 solve @ | The command comes before --mu",
        "plugins nope | plugins list, plugins new",
        "plugins new optimizer Not_An_Id | lower-case",
        "plugins new optimizer interior-point | is taken",
        "evaluate @ | --conductivity 1",
        "verify @ | not a result",
        "convert @ | -o FILE",
        "generate leaf | --size",
        "generate oak --size 9 | Choose from complete, grid, leaf, scatter"
      })
  void badUsageIsExplained(String line, String message) {
    assertEquals("", expect(2, run(venation, line, SEVEN), message).out());
  }

  @Test
  void outputsAreCheckedBeforeTheSolve() throws IOException {
    Path kept = Files.writeString(folder.resolve("kept.json"), "precious");
    String endless =
        "solve @ --optimizer subgradient --set iterations=2e9 --time-limit 20s -o @ -o @";
    expect(2, run(venation, endless, SEVEN, kept, folder.resolve("kept.json/a.svg")), "a.svg");
    assertEquals("precious", Files.readString(kept));
  }

  @Test
  void verifyTellsAFalseClaimFromAnUnreadableFile() throws IOException {
    Path file = solved("--mu 0.6");
    mentions(expect(0, run(venation, "verify @", file)).out(), "every claim holds");
    JsonObject result = json(Files.readString(file));
    result.addProperty("objective", 0.99 * result.get("objective").getAsDouble());
    Files.writeString(file, result.toString());
    Outcome tampered = expect(1, run(venation, "verify @ --json", file), "objective");
    assertFalse(json(tampered.out()).get("holds").getAsBoolean());
    Files.writeString(file, result.toString().substring(0, 500));
    expect(2, run(venation, "verify @", file), "result.json");
  }

  @Test
  void evaluateTakesTheProblemOfAResultUnlessFlagsChangeIt() throws IOException {
    Path file = solved("--mu 0.6 --gamma 1.5 --nu 2");
    JsonObject solved = json(Files.readString(file));
    JsonObject same = result(run(venation, "evaluate @ --json", file));
    assertEquals(solved.get("objective").getAsDouble(), same.get("objective").getAsDouble(), 1e-9);
    JsonObject plain = result(run(venation, "evaluate @ --json --mu 0", file));
    assertEquals(solved.get("energy").getAsDouble(), plain.get("objective").getAsDouble(), 1e-9);
  }

  @Test
  void evaluateTakesUniformConductivities() {
    JsonObject result =
        result(run(venation, "evaluate @ --conductivity 1 --eigenvalues 5 --json", SEVEN));
    assertEquals(7, result.get("fiedler").getAsDouble(), 1e-9);
    assertEquals(6, result.get("multiplicity").getAsInt());
  }

  @Test
  void generateIsSeeded() {
    String first = expect(0, run(venation, "generate scatter --size 20 --seed 4")).out();
    assertEquals(20, json(first).getAsJsonArray("nodes").size());
    assertEquals(first, run(venation, "generate scatter --size 20 --seed 4").out());
    assertNotEquals(first, run(venation, "generate scatter --size 20 --seed 5").out());
  }

  @Test
  void convertDrawsAResultAndStatesAProblem() throws IOException {
    Path figure = folder.resolve("figure.svg");
    expect(0, run(venation, "convert @ -o @", solved("--mu 0.2"), figure));
    mentions(Files.readString(figure), "0.2");
    Path low = folder.resolve("low.dat-s");
    Path high = folder.resolve("high.dat-s");
    expect(0, run(venation, "convert @ --mu 10% -o @", SEVEN, low));
    expect(0, run(venation, "convert @ --mu 20% -o @", SEVEN, high));
    assertNotEquals(Files.readString(low), Files.readString(high));
  }

  @Test
  void helpShowsEveryCommandAndEveryFlag() {
    String overview = expect(0, run(venation, "--help")).out();
    mentions(overview, "shell", "serve", "--dropins");
    for (Extension command : venation.service(Plugins.class).contributions()) {
      if (command.point().equals("command")) {
        mentions(overview, command.id());
        String help = expect(0, run(venation, command.id() + " --help")).out();
        command.options().forEach(option -> mentions(help, "--" + option.key()));
      }
    }
    expect(2, venation.run(), "Usage");
    mentions(expect(0, run(venation, "--version")).out(), "venation 1.");
  }

  @Test
  void aStackTraceNeedsDebug() {
    mentions(run(venation, "solve missing.json --debug").err(), "\tat ");
  }

  @Test
  void progressIsDrawnOnlyOnATerminalAndIsWiped() {
    List<String> line =
        List.of(words("solve @ --optimizer subgradient --set iterations=2e9 --json", SEVEN));
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    BooleanSupplier drawn = () -> err.toString(StandardCharsets.UTF_8).contains("objective");
    Dispatcher dispatcher = venation.service(Dispatcher.class);
    assertEquals(4, dispatcher.run(line, OutputStream.nullOutputStream(), err, true, drawn));
    mentions(err.toString(StandardCharsets.UTF_8), "   \rStopped");
    String piped =
        run(
                venation,
                "solve @ --time-limit 600ms --optimizer subgradient --set iterations=2e9",
                SEVEN)
            .err();
    assertFalse(piped.contains("\r"), piped);
  }

  @Test
  void completesCommandsFlagsAndValues() {
    Dispatcher dispatcher = venation.service(Dispatcher.class);
    assertTrue(dispatcher.completions(List.of()).containsAll(List.of("solve", "plugins", "serve")));
    assertEquals(List.of("list", "new"), dispatcher.completions(List.of("plugins")));
    assertTrue(dispatcher.completions(List.of("solve", "a.json")).contains("--min-fiedler"));
    assertTrue(dispatcher.completions(List.of("solve", "--eigen")).contains("lanczos"));
    assertTrue(dispatcher.completions(List.of("solve", "--set")).contains("iterations="));
  }

  @Test
  void theReferenceOfOptionsIsCurrent() throws IOException {
    String page = expect(0, run(venation, "plugins list --markdown")).out();
    mentions(page, "`--port N`", "`--stop-on-error`", "`--set iterations=N`");
    assertIterableEquals(
        page.lines().toList(),
        Files.readAllLines(Launched.ROOT.resolve("docs/options.md")),
        "run: ./venation plugins list --markdown > docs/options.md");
  }
}
