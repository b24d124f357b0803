package org.venation.launcher.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.venation.launcher.host.Checks.QUASI_NEWTON;
import static org.venation.launcher.host.Checks.SEVEN;
import static org.venation.launcher.host.Checks.expect;
import static org.venation.launcher.host.Checks.json;
import static org.venation.launcher.host.Checks.mentions;
import static org.venation.launcher.host.Checks.result;
import static org.venation.launcher.host.Checks.run;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.launcher.Embedded;
import org.venation.launcher.Launched;
import org.venation.launcher.Outcome;

/** Scripts in the shell. */
class ShellTest {
  private static final String SOLVE = "solve '" + SEVEN + "' ";
  private static final String ENDLESS =
      SOLVE + "--mu 0.2 --optimizer subgradient --set iterations=2e9 ";

  @AutoClose private static final Embedded venation = Embedded.start();
  @TempDir Path folder;

  private Outcome script(String... lines) throws IOException {
    Path file = Files.writeString(folder.resolve("script"), String.join("\r\n", lines));
    return run(venation, "shell @", file);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--mu 10%", "--mu=10%", "--mu \"10%\"", "--mu '10%'", "--mu ${share}% # 5%'s"})
  void commandsWorkAsTyped(String flag) throws IOException {
    JsonObject typed =
        result(script("share = 10", "solve --tolerance=1e-6 '" + SEVEN + "' --json " + flag));
    JsonObject direct = result(run(venation, "solve @ --json --tolerance 1e-6 --mu 10%", SEVEN));
    assertEquals(direct.get("objective"), typed.get("objective"));
  }

  @Test
  void aTildeIsTheHomeFolderAndALineOfTheManualCanBePasted() throws Exception {
    Path home = Files.createDirectory(folder.resolve("it's 100% home"));
    ProcessBuilder builder = Launched.builder("shell");
    builder.environment().put("HOME", home.toString());
    try (Launched shell = new Launched(builder)) {
      shell.type("./venation " + SOLVE + "--quiet -o ~/best.json -o \"$HOME/best.svg\"");
      shell.type("echo a~ '~/b' \"c ~/d\"");
      assertEquals("a~ ~/b c ~/d\n", expect(0, shell.finish()).out());
    }
    assertTrue(Files.exists(home.resolve("best.json")) && Files.exists(home.resolve("best.svg")));
  }

  @Test
  void aSweepTakesItsListsAndRanges() throws IOException {
    expect(0, script("sweep '" + SEVEN + "' --mu 0:10%:10% --gamma 1,1.5 -o '" + folder + "/a b'"));
    assertEquals(5, Files.readAllLines(folder.resolve("a b/summary.csv")).size());
  }

  @Test
  void aScriptGoesOnAndReturnsItsFirstFailure() throws IOException {
    mentions(
        expect(3, script(SOLVE + "--mu 99", "nope", "echo later"), "no command 'nope'").out(),
        "later");
    assertEquals(
        "", expect(3, run(venation, "shell @ --stop-on-error", folder.resolve("script"))).out());
    expect(2, script("solve nope.json; echo later"), "nope.json");
    expect(2, script("each [1 2] {", "  solve nope.json", "}"), "nope.json");
    expect(2, script("echo 'open"), "quote");
    expect(2, script("wait 7"), "no background run 7");
    expect(2, script("shell"), "already");
  }

  @Test
  void aScriptCanHandleAFailureAndChooseItsCode() throws IOException {
    assertEquals("handled\n", expect(0, script("solve nope.json || echo handled")).out());
    assertEquals("", expect(2, script("solve nope.json && echo never")).out());
    assertEquals("", expect(7, script("exit 7", "echo never")).out());
  }

  @Test
  void backgroundRunsAreListedAwaitedAndCancelled() throws IOException {
    Path best = folder.resolve("best.json");
    Outcome outcome =
        script(ENDLESS + "-o '" + best + "' &", SOLVE + "&", "wait 2", "jobs", "cancel 1");
    mentions(expect(0, outcome).out(), "[1] running", "[2] done");
    assertEquals("stopped", json(Files.readString(best)).get("status").getAsString());
    expect(3, script(SOLVE + "--mu 99 &"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"sleep 1h", "while { true } { x = 1 }", "while { true } { venation -V }"})
  void whatWouldNeverEndCanBeCancelled(String endless) throws IOException {
    expect(0, script(endless + " &", "sleep 200ms", "cancel 1"), "[1] exit 4");
  }

  @Test
  void aScriptInALegacyEncodingIsRefusedAtItsLine() throws IOException {
    Path file =
        Files.writeString(folder.resolve("old"), "x = 1\necho café", StandardCharsets.ISO_8859_1);
    assertEquals("", expect(2, run(venation, "shell @", file), "line 2 is not UTF-8").out());
  }

  @Test
  void gogosCommandsShowBundles() throws IOException {
    Outcome outcome = script("lb", "headers 0", "inspect cap service org.venation.engine");
    mentions(expect(0, outcome).out(), "ui-shell", "Bundle-SymbolicName", "api.run.Engine");
  }

  @Test
  void pluginsAreInstalledAndRemoved() throws IOException {
    String use = SOLVE + "--optimizer quasi-newton --set memory=5";
    Outcome outcome = script("install '" + QUASI_NEWTON + "'", use, "uninstall quasi-newton", use);
    mentions(expect(2, outcome, "optimizer quasi-newton", "Removed").out(), "best-found");
  }

  /** The real process, fed line by line through a pipe. */
  @Test
  void aRunningShellFollowsDropinsAndSwapsBackends() throws Exception {
    Path result = folder.resolve("result.json");
    try (Launched shell = Launched.start("shell", "--dropins", folder.toString())) {
      shell.type(ENDLESS + "--eigen dense -o '" + result + "' &");
      repeat(shell, "jobs", "(descent");
      shell.type("eigen use lanczos; eigen list");
      shell.awaitText("* lanczos");
      Files.copy(QUASI_NEWTON, folder.resolve("plugin.jar"));
      repeat(shell, "plugins list optimizer", "--set memory=");
      shell.signal("TERM");
      assertTrue(shell.process().waitFor(2, TimeUnit.MINUTES));
      expect(4, shell.finish());
    }
    JsonObject run = json(Files.readString(result)).getAsJsonObject("run");
    assertEquals("[\"dense\",\"lanczos\"]", run.get("eigenBackends").toString());
  }

  private static void repeat(Launched shell, String line, String until) throws Exception {
    for (int tries = 0; tries < 400 && !shell.out().contains(until); tries++) {
      shell.type(line);
      Thread.sleep(250);
    }
    mentions(shell.out(), until);
  }
}
