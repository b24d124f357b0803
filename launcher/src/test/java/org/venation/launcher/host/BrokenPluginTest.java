package org.venation.launcher.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.venation.launcher.host.Checks.SEVEN;
import static org.venation.launcher.host.Checks.expect;
import static org.venation.launcher.host.Checks.mentions;
import static org.venation.launcher.host.Checks.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.api.host.Plugin;
import org.venation.api.host.Plugins;
import org.venation.api.solve.Functional;
import org.venation.launcher.Embedded;
import org.venation.model.InputException;

/** A broken bundle is explained, and the rest keeps working. */
class BrokenPluginTest {
  private static Embedded venation;
  private static Plugins plugins;
  @TempDir Path folder;

  @BeforeAll
  static void launch() {
    venation = Embedded.start("--features", "core");
    plugins = venation.service(Plugins.class);
  }

  @AfterAll
  static void stop() {
    venation.close();
  }

  @AfterEach
  void theRestWorks() {
    expect(0, run(venation, "solve @", SEVEN));
    plugins.bundles().stream()
        .filter(Plugin::added)
        .forEach(each -> plugins.uninstall(each.name()));
    assertEquals(List.of(), plugins.warnings());
  }

  private void isReported(TestBundle bundle, String... said) throws IOException {
    Plugin plugin = plugins.install(bundle.writeTo(folder));
    mentions(plugin.problem(), said);
    expect(0, run(venation, "solve @", SEVEN), plugin.name(), plugin.problem());
    assertEquals("", run(venation, "solve @ --quiet", SEVEN).err(), "it is reported once");
  }

  @Test
  void aPackageInAnotherVersion() throws IOException {
    isReported(
        new TestBundle("future")
            .header("Import-Package", "org.venation.numerics;version=\"[7.1,8)\""),
        "org.venation.numerics in version 7.1.0 or later but below 8.0.0",
        "numerics has 1.");
  }

  @Test
  void aNewerJava() throws IOException {
    String wanted = "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"";
    isReported(
        new TestBundle("modern").header("Require-Capability", wanted), "Java 99, and this is Java");
  }

  @Test
  void aMissingService() throws IOException {
    String reference = "<reference name=\"clock\" interface=\"java.time.Clock\"/>";
    isReported(
        new TestBundle("lonely").optimizer(Rogue.class, reference), "service java.time.Clock");
  }

  @Test
  void anActivatorThatThrows() throws IOException {
    isReported(
        new TestBundle("sulky").with(Unfit.class).header("Bundle-Activator", Unfit.class.getName()),
        "no licence found");
  }

  @Test
  void aComponentThatThrows() throws IOException {
    isReported(new TestBundle("unfit").optimizer(Unfit.class, ""), "Unfit", "no licence found");
  }

  @Test
  void aBundleStartsWhenItsLibraryComesAndStopsWhenItGoes() throws IOException {
    TestBundle user = new TestBundle("user").header("Import-Package", "org.example.lib");
    isReported(user, "package org.example.lib; no bundle has it");
    plugins.install(
        new TestBundle("lib").header("Export-Package", "org.example.lib").writeTo(folder));
    assertEquals(List.of(), plugins.warnings());
    assertTrue(plugins.bundles().stream().allMatch(each -> each.state() == Plugin.State.ACTIVE));
    plugins.uninstall("lib");
    mentions(plugins.warnings().toString(), "user can't start", "org.example.lib");
  }

  @ParameterizedTest
  @ValueSource(strings = {"throw", "nan", "short", "lie"})
  void aFaultyOptimizerFailsItsOwnRunByName(String fault) throws IOException {
    plugins.install(new TestBundle("faulty").optimizer(Rogue.class, "").writeTo(folder));
    Path file = folder.resolve("result.json");
    expect(
        1,
        run(venation, "solve @ --optimizer rogue --set @ -o @", SEVEN, "fault=" + fault, file),
        "rogue");
    assertFalse(Files.exists(file));
  }

  @ParameterizedTest
  @CsvSource({
    "solve @ --set fault=throw, out of order",
    "solve @ --set fault=nan, NaN",
    "evaluate @ --conductivity 1 --set fault=hang --time-limit 100ms, did not return"
  })
  void aFaultyFunctionalFailsItsOwnRunByName(String line, String deed) throws IOException {
    plugins.install(
        new TestBundle("faulty")
            .component(RogueFunctional.class, Functional.class, "")
            .writeTo(folder));
    expect(1, run(venation, line + " --functional rogue-cost", SEVEN), "'rogue-cost'", deed);
  }

  @Test
  void anEssentialBundleStays() {
    mentions(
        assertThrows(InputException.class, () -> plugins.stop("engine")).getMessage(), "engine");
    assertThrows(InputException.class, () -> plugins.uninstall("ui-cli"));
    assertThrows(InputException.class, () -> plugins.uninstall("nope"));
  }
}
