package org.venation.launcher.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.venation.launcher.host.Checks.QUASI_NEWTON;
import static org.venation.launcher.host.Checks.SEVEN;
import static org.venation.launcher.host.Checks.expect;
import static org.venation.launcher.host.Checks.mentions;
import static org.venation.launcher.host.Checks.offers;
import static org.venation.launcher.host.Checks.run;
import static org.venation.launcher.host.Checks.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venation.api.host.Plugin;
import org.venation.api.host.Plugins;
import org.venation.launcher.Embedded;
import org.venation.launcher.LaunchException;
import org.venation.launcher.Launched;

/** Launching with chosen bundles. */
class FeaturesTest {
  @TempDir Path folder;

  private static List<String> bundles(Embedded venation) {
    return venation.service(Plugins.class).bundles().stream().map(Plugin::name).toList();
  }

  @Test
  void everythingWorksByDefaultAndTheFrontEndsLoadOnDemand() {
    try (Embedded venation = Embedded.start()) {
      List<String> atFirst = bundles(venation);
      assertTrue(atFirst.containsAll(List.of("format-epanet", "eigen-openblas", "slurm")));
      assertFalse(
          atFirst.stream().anyMatch(name -> name.matches(".*(gogo|jetty|ui-shell|ui-web).*")));
      expect(0, run(venation, "shell --help"));
      assertTrue(bundles(venation).contains("ui-shell"));
      assertFalse(bundles(venation).contains("ui-web"));
      for (Plugin plugin : venation.service(Plugins.class).bundles()) {
        assertEquals("", plugin.problem(), plugin.name());
      }
    }
  }

  @Test
  void whatIsMissingIsNamedWithItsBundle() throws IOException {
    Path epanet = Files.writeString(folder.resolve("net.inp"), "[JUNCTIONS]\n");
    String flags =
        "--features core --without optimizer-tree,optimizer-adaptation"
            + " --without=optimizer-subgradient";
    try (Embedded venation = Embedded.start(words(flags))) {
      expect(2, run(venation, "solve @ --gamma 0.5", SEVEN), "0.5", "optimizer-tree");
      expect(2, run(venation, "solve @", epanet), "format-epanet");
      expect(2, run(venation, "serve"), "ui-web provides it");
      expect(2, run(venation, "eigen list"), "venation shell");
      expect(0, run(venation, "solve @", SEVEN));
      venation.service(Plugins.class).start("optimizer-tree");
      expect(0, run(venation, "solve @ --gamma 0.5", SEVEN));
    }
  }

  @Test
  void aBundleThatOthersRestOnIsNamedWhenLeftOut() {
    try (Embedded venation = Embedded.start("--without", "numerics")) {
      expect(
          0,
          run(venation, "plugins"),
          "engine can't start",
          "org.venation.numerics",
          "numerics has it");
      expect(2, run(venation, "solve @", SEVEN), "api.run.Engine; the bundle engine offers it");
    }
  }

  @Test
  void usersWriteFeaturesOfTheirOwn() throws IOException {
    Files.copy(QUASI_NEWTON, folder.resolve("mine.jar"));
    Files.writeString(folder.resolve("base.json"), "{\"requires\": [\"core\", \"lab.JSON\"]}");
    Path lab =
        Files.writeString(
            folder.resolve("lab.JSON"),
            "\uFEFF{\"requires\": [\"base\"],\r\n\"bundles\": [\"format-table\", \"mine.jar\"]}");
    try (Embedded venation = Embedded.start("--features", lab.toString())) {
      assertTrue(offers(venation, "quasi-newton"));
      assertTrue(bundles(venation).contains("format-table"));
      assertFalse(bundles(venation).contains("format-epanet"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"bundles\": [\"nope\"]} | no bundle 'nope'",
        "{\"bundles\": [\"nope.jar\"]} | nope.jar",
        "{\"requires\": [\"nope\"]} | no feature 'nope'",
        "{\"bundle\": []} | no key 'bundle'",
        "{\"bundles\": \"engine\"} | line 1",
        "{\"bundles\": [ | not the JSON of a feature",
        "{} {} | not the JSON of a feature"
      })
  void aBadFeatureIsRefused(String content, String message) throws IOException {
    refused(
        message, "--features", Files.writeString(folder.resolve("bad.json"), content).toString());
  }

  @Test
  void badFlagsAreRefused() {
    refused("Choose from cluster, core", "--features", "nope");
    refused("optimizer-tree", "--without", "nope");
    refused("Nothing runs without api", "--without", "api");
    refused("needs a value", "--bundle");
    refused("no such folder", "--dropins", folder.resolve("nope").toString());
    refused("not a whole jar", "--features", "kernel", "--bundle", SEVEN);
    refused(
        "not an OSGi bundle",
        "--features",
        "kernel",
        "--bundle",
        Launched.HOME + "/lib/launcher.jar");
  }

  private static void refused(String message, String... flags) {
    mentions(
        assertThrows(LaunchException.class, () -> Embedded.start(flags)).getMessage(), message);
  }

  @Test
  void theLaunchCommandNeedsNoDropins() {
    try (Embedded venation = Embedded.start(words("--features kernel --bundle @", QUASI_NEWTON))) {
      List<String> command = venation.service(Plugins.class).launchCommand();
      assertEquals(
          List.of(words("--features kernel --bundle @", QUASI_NEWTON)),
          command.subList(1, command.size()));
    }
  }

  @Test
  void theLaunchCommandRepeatsWhatIsRunning() {
    try (Embedded venation =
        Embedded.start(words("--features core --without analyses --dropins @", folder))) {
      Plugins plugins = venation.service(Plugins.class);
      plugins.install(QUASI_NEWTON);
      plugins.stop("optimizer-flow");
      String flags =
          "@ --features core --without analyses --dropins @ --without optimizer-flow --bundle @";
      assertEquals(
          List.of(words(flags, Launched.HOME.resolve("bin/venation"), folder, QUASI_NEWTON)),
          plugins.launchCommand());
    }
  }
}
