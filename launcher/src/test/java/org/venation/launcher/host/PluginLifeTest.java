package org.venation.launcher.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.venation.launcher.host.Checks.JUNCTION_COST;
import static org.venation.launcher.host.Checks.QUASI_NEWTON;
import static org.venation.launcher.host.Checks.SEVEN;
import static org.venation.launcher.host.Checks.expect;
import static org.venation.launcher.host.Checks.offers;
import static org.venation.launcher.host.Checks.result;
import static org.venation.launcher.host.Checks.run;
import static org.venation.launcher.host.Checks.words;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleWiring;
import org.venation.api.host.Plugin;
import org.venation.api.host.Plugins;
import org.venation.launcher.Embedded;
import org.venation.launcher.Launched;
import org.venation.launcher.Outcome;

/** Plugins from their first source file to their removal. */
class PluginLifeTest {
  private static final List<String> KINDS = List.of("optimizer", "functional", "eigen");

  @TempDir Path folder;

  private static double objective(Outcome outcome) {
    return result(outcome).get("objective").getAsDouble();
  }

  /** Runs Maven with the repository and the settings of the build that runs these tests. */
  private static void maven(Path project, String... flags) throws Exception {
    List<String> command =
        new ArrayList<>(List.of(System.getProperty("maven.home") + "/bin/mvn", "-B", "package"));
    command.add("-Dmaven.repo.local=" + System.getProperty("localRepository"));
    String settings = System.getProperty("maven.settings", "");
    if (Files.isRegularFile(Path.of(settings))) {
      command.addAll(List.of("--settings", settings));
    }
    if ("offline=true".equals(System.getProperty("maven.mode"))) {
      command.add("--offline");
    }
    command.addAll(List.of(flags));
    ProcessBuilder builder = new ProcessBuilder(command).directory(project.toFile());
    builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
    builder.environment().put("MAVEN_BASEDIR", project.toString());
    Outcome outcome = Launched.run(builder);
    assertEquals(0, outcome.exitCode(), outcome::out);
  }

  private void drop(String kind, Path dropins) throws IOException {
    String jar = kind + "-my-own.jar";
    Files.copy(
        folder.resolve(kind + "/target/" + jar),
        dropins.resolve(jar),
        StandardCopyOption.REPLACE_EXISTING);
  }

  /** The three projects are built in one run of Maven, which saves two of its starts. */
  private void generateAndBuild(Embedded venation) throws Exception {
    StringBuilder modules = new StringBuilder();
    for (String kind : KINDS) {
      expect(0, run(venation, "plugins new @ my-own -o @", kind, folder.resolve(kind)));
      modules.append("<module>").append(kind).append("</module>");
    }
    expect(
        2,
        run(venation, "plugins new eigen other -o @", folder.resolve("eigen")),
        "exists already");
    Files.writeString(
        folder.resolve("pom.xml"),
        "<project><modelVersion>4.0.0</modelVersion><groupId>a</groupId><artifactId>a</artifactId>"
            + "<version>1</version><packaging>pom</packaging><modules>"
            + modules
            + "</modules></project>");
    maven(folder, "-DforkCount=0", "-DfailIfNoTests");
  }

  @Test
  void generateBuildDropInSolveUpdateAndRemove() throws Exception {
    Path dropins = Files.createDirectory(folder.resolve("drop, ins"));
    try (Embedded venation = Embedded.start("--dropins", dropins.toString())) {
      generateAndBuild(venation);
      for (String kind : KINDS) {
        drop(kind, dropins);
        Launched.await(kind, () -> run(venation, "plugins list @", kind).out().contains("my-own"));
      }
      double optimum = objective(run(venation, "solve @ --json", SEVEN));
      String own = "solve @ --json --optimizer my-own --eigen my-own --set iterations=500";
      assertEquals(optimum, objective(run(venation, own, SEVEN)), 1e-3 * optimum);
      String untilDone = "solve @ --json --optimizer my-own";
      assertEquals(0, result(run(venation, untilDone, SEVEN)).get("loops").getAsInt());
      assertTrue(
          objective(run(venation, own + " --functional my-own --set price=1", SEVEN))
              > 1.1 * optimum);

      Path source =
          folder.resolve("optimizer/src/main/java/org/example/optimizer/MyOwnOptimizer.java");
      Files.writeString(source, Files.readString(source).replace("\"iterations\"", "\"steps\""));
      maven(folder.resolve("optimizer"), "-Dmaven.test.skip");
      drop("optimizer", dropins);
      Launched.await(
          "the update", () -> run(venation, "plugins list").out().contains("--set steps="));
      expect(0, run(venation, "solve @ --optimizer my-own --set steps=5", SEVEN));

      for (String kind : KINDS) {
        Files.delete(dropins.resolve(kind + "-my-own.jar"));
      }
      Launched.await("the removal", () -> !offers(venation, "my-own"));
      expect(2, run(venation, "solve @ --optimizer my-own", SEVEN), "my-own");
    }
  }

  @Test
  void aHalfCopiedJarDoesNoHarm() throws Exception {
    byte[] whole = Files.readAllBytes(QUASI_NEWTON);
    byte[] half = Arrays.copyOf(whole, whole.length / 2);
    Path jar = Files.write(folder.resolve("plugin.jar"), half);
    try (Embedded venation = Embedded.start("--features", "core", "--dropins", folder.toString())) {
      Plugins plugins = venation.service(Plugins.class);
      expect(0, run(venation, "solve @", SEVEN), "plugin.jar", "not a whole jar");
      Files.write(jar, whole);
      Launched.await("the whole jar", () -> plugins.warnings().isEmpty());
      Files.write(jar, half);
      Launched.await("the half jar", () -> !plugins.warnings().isEmpty());
      expect(0, run(venation, "solve @ --optimizer quasi-newton", SEVEN));
      Files.delete(jar);
      Launched.await(
          "the removal", () -> plugins.warnings().isEmpty() && !offers(venation, "quasi-newton"));
    }
  }

  @Test
  void ofTwoJarsOfOnePluginTheOneThatIsLeftCounts() throws Exception {
    Path old = new TestBundle("twin").header("Bundle-Version", "1").writeTo(folder);
    Files.move(old, folder.resolve("twin-1.jar"));
    Path later = new TestBundle("twin").header("Bundle-Version", "2").writeTo(folder);
    try (Embedded venation =
        Embedded.start("--features", "kernel", "--dropins", folder.toString())) {
      Plugins plugins = venation.service(Plugins.class);
      Supplier<List<String>> versions =
          () -> plugins.bundles().stream().filter(Plugin::added).map(Plugin::version).toList();
      assertEquals(List.of("2.0.0"), versions.get());
      Files.delete(later);
      Launched.await("the older jar", () -> versions.get().equals(List.of("1.0.0")));
    }
  }

  @Test
  void theSamplesSolve() {
    try (Embedded venation =
        Embedded.start(words("--bundle @ --bundle @", QUASI_NEWTON, JUNCTION_COST))) {
      double optimum = objective(run(venation, "solve @ --mu 0.2 --json", SEVEN));
      String byPlugin = "solve @ --mu 0.2 --json --optimizer quasi-newton --set memory=10";
      assertEquals(optimum, objective(run(venation, byPlugin, SEVEN)), 1e-6);

      String triangle = Launched.sample("triangle-1.json");
      String costly =
          "solve @ --json --functional junction-cost --set price=0.1 --set iterations=5000";
      JsonObject result = result(run(venation, costly, triangle));
      assertEquals("subgradient", result.getAsJsonObject("run").get("optimizer").getAsString());
      double best = objective(run(venation, costly + " --optimizer quasi-newton", triangle));
      assertEquals(best, result.get("objective").getAsDouble(), 1e-4);
      assertTrue(best > objective(run(venation, "solve @ --json", triangle)) + 0.01);
    }
  }

  @Test
  void fiftyCyclesLeaveNoClassLoaderBehind() throws InterruptedException {
    try (Embedded venation = Embedded.start("--features", "core")) {
      List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
      for (int cycle = 0; cycle < 50; cycle++) {
        loaders.addAll(installUseAndRemove(venation));
      }
      assertEquals(100, loaders.size());
      Launched.await(
          "the class loaders to be collected",
          () -> {
            System.gc();
            return loaders.stream().allMatch(loader -> loader.refersTo(null));
          });
      expect(0, run(venation, "solve @", SEVEN));
    }
  }

  private static List<WeakReference<ClassLoader>> installUseAndRemove(Embedded venation) {
    Plugins plugins = venation.service(Plugins.class);
    List<Plugin> installed = List.of(plugins.install(QUASI_NEWTON), plugins.install(JUNCTION_COST));
    String line = "solve @ --optimizer quasi-newton --functional junction-cost --set iterations=3";
    expect(0, run(venation, line, SEVEN));
    List<WeakReference<ClassLoader>> loaders = new ArrayList<>();
    for (Plugin plugin : installed) {
      Bundle bundle = venation.context().getBundle("added:" + plugin.symbolicName());
      loaders.add(new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader()));
      plugins.uninstall(plugin.name());
    }
    return loaders;
  }
}
