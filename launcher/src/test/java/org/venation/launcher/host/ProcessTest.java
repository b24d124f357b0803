package org.venation.launcher.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.venation.launcher.host.Checks.SEVEN;
import static org.venation.launcher.host.Checks.expect;
import static org.venation.launcher.host.Checks.json;
import static org.venation.launcher.host.Checks.mentions;
import static org.venation.launcher.host.Checks.result;
import static org.venation.launcher.host.Checks.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.launcher.Launched;
import org.venation.launcher.Outcome;

/** The distribution's script and the real process. */
class ProcessTest {
  @TempDir Path folder;

  private String rogue() throws IOException {
    return new TestBundle("faulty").optimizer(Rogue.class, "").writeTo(folder).toString();
  }

  private static Map<Path, FileTime> contents(Path root) throws IOException {
    Map<Path, FileTime> times = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.toList()) {
        times.put(file, Files.getLastModifiedTime(file));
      }
    }
    return times;
  }

  /** They also race for the archive of classes, which none of them finds at first. */
  @Test
  void eightLaunchesAtOnceAgreeAndLeaveNoCache() throws Exception {
    Path temporary = Files.createDirectory(folder.resolve("tmp"));
    List<Launched> launches = new ArrayList<>();
    ProcessBuilder builder = Launched.builder("solve", SEVEN, "--mu", "0.2", "--json");
    builder.environment().put("TMPDIR", temporary.toString());
    builder.environment().put("VENATION_CACHE", folder.resolve("cache").toString());
    for (int launch = 0; launch < 8; launch++) {
      launches.add(new Launched(builder));
    }
    Set<Double> objectives = new HashSet<>();
    for (Launched launch : launches) {
      try (launch) {
        objectives.add(result(launch.finish()).get("objective").getAsDouble());
      }
    }
    assertEquals(1, objectives.size());
    assertEquals(Set.of(temporary), contents(temporary).keySet());

    Path[] archives =
        contents(folder.resolve("cache")).keySet().stream()
            .filter(Files::isRegularFile)
            .toArray(Path[]::new);
    assertEquals(1, archives.length);
    assertTrue(Files.size(archives[0]) > 0);
    Files.delete(archives[0]);
    Files.writeString(archives[0], "not an archive");
    assertEquals("", expect(0, Launched.run(builder)).err());
  }

  @Test
  void itRunsThroughALinkFromAReadOnlyFolderWithSpacesAndInAnyLocale() throws Exception {
    Path home = folder.resolve("my 100% tools/venation #1");
    Files.createDirectories(home.getParent());
    for (Path file : contents(Launched.HOME).keySet()) {
      Files.copy(
          file, home.resolve(Launched.HOME.relativize(file)), StandardCopyOption.COPY_ATTRIBUTES);
    }
    Map<Path, FileTime> before = contents(home);
    before.keySet().forEach(file -> assertTrue(file.toFile().setWritable(false, false)));
    Path link = folder.resolve("link");
    Files.createSymbolicLink(link, folder.relativize(home.resolve("bin/venation")));

    ProcessBuilder builder = Launched.builder("solve", SEVEN, "--mu", "0.2", "--bundle", rogue());
    builder.command().set(0, link.toString());
    builder.environment().put("VENATION_CACHE", "off");
    builder.environment().put("LC_ALL", "C");
    builder
        .environment()
        .put("VENATION_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Duser.language=tr -Duser.country=TR");
    mentions(expect(0, Launched.run(builder)).out(), "μ = 0.2");
    assertEquals(before, contents(home));
    before.keySet().forEach(file -> assertTrue(file.toFile().setWritable(true)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"INT", "TERM"})
  void aSignalWritesTheBestDesign(String signal) throws Exception {
    ProcessBuilder probe = new ProcessBuilder("sh", "-c", "kill -s " + signal + " $$");
    assumeTrue(
        Launched.run(probe).exitCode() != 0, "this build ignores the signal, as do its children");
    Path best = folder.resolve("best.json");
    String line = "solve @ --optimizer subgradient --set iterations=2e9 -o @";
    ProcessBuilder builder = Launched.builder(words(line, SEVEN, best));
    builder.environment().merge("VENATION_JAVA_OPTS", " -Dvenation.terminal=true", String::concat);
    try (Launched launch = new Launched(builder)) {
      launch.awaitText("objective");
      launch.signal(signal);
      expect(4, launch.finish(), "best design so far");
    }
    assertEquals("stopped", json(Files.readString(best)).get("status").getAsString());
  }

  @Test
  void aDeafPluginCannotKeepTheProcessAliveNorSoilItsOutput() throws Exception {
    rogue();
    String line = "--dropins @ solve @ --optimizer rogue --set fault=deaf --time-limit 2s --json";
    Outcome outcome = expect(4, Launched.run(words(line, folder, SEVEN)), "the rogue is at work");
    assertEquals("stopped", json(outcome.out()).get("status").getAsString());
  }

  @Test
  void aCheckoutWhoseLockCannotBeMadeSaysSo() throws Exception {
    Path script = Files.copy(Launched.ROOT.resolve("venation"), folder.resolve("venation"));
    Files.createFile(
        Files.createDirectories(folder.resolve("launcher/target")).resolve("venation.lock"));
    expect(1, Launched.run(new ProcessBuilder("sh", script.toString())), "lock can't be made");
  }

  @Test
  void aBadLaunchFlagIsBadUsage() throws Exception {
    expect(2, Launched.run("solve", SEVEN, "--without", "nope"), "no bundle 'nope'");
  }
}
