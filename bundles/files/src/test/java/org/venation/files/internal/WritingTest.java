package org.venation.files.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.venation.testkit.TestFiles.assertRefused;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.venation.api.PluginException;
import org.venation.api.Settings;
import org.venation.api.io.Document;
import org.venation.api.io.Exporter;
import org.venation.api.io.Output;
import org.venation.model.Network;
import org.venation.testkit.Networks;

class WritingTest {
  private static final Network NETWORK = Networks.seven();

  private final InstalledFiles files = new InstalledFiles();
  private final Path folder;
  private final Path file;

  /** Writes two files, and then does something else. */
  private record Twin(Runnable afterwards) implements Exporter {
    @Override
    public String id() {
      return "twin";
    }

    @Override
    public String description() {
      return "Two files.";
    }

    @Override
    public List<String> extensions() {
      return List.of("twin");
    }

    @Override
    public void write(Document document, Settings options, Output output) throws IOException {
      try (OutputStream first = output.stream();
          OutputStream second = output.companion("-more").orElseThrow()) {
        first.write('1');
        second.write('2');
      }
      afterwards.run();
    }
  }

  WritingTest(@TempDir Path folder) throws IOException {
    this.folder = folder;
    file = Files.writeString(folder.resolve("out.twin"), "older");
    files.exporters = List.of(new Twin(() -> {}));
  }

  private void write(Path target) {
    files.write(Document.of(NETWORK), target, Settings.NONE);
  }

  private Map<String, String> contents() {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.list(folder)) {
      for (Path path : paths.toList()) {
        contents.put(folder.relativize(path).toString(), Files.readString(path));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return contents;
  }

  @Test
  void noFileAppearsBeforeAllAreWritten() {
    Runnable look =
        () -> {
          assertEquals("older", contents().get("out.twin"));
          assertTrue(Files.notExists(folder.resolve("out-more.twin")));
        };
    files.exporters = List.of(new Twin(look));
    write(file);
    assertEquals(Map.of("out.twin", "1", "out-more.twin", "2"), contents());
  }

  @Test
  void aFullDiskLeavesTheOlderFileAndNothingElse() {
    Runnable fill =
        () -> {
          throw new UncheckedIOException(new IOException("No space left on device"));
        };
    files.exporters = List.of(new Twin(fill));
    assertRefused(() -> write(file), "out.twin", "The disk is full");
    assertEquals(Map.of("out.twin", "older"), contents());
  }

  @Test
  void aFaultyExporterLeavesTheOlderFileAndNothingElse() {
    Runnable fail =
        () -> {
          throw new IllegalStateException("a fault");
        };
    files.exporters = List.of(new Twin(fail));
    assertThrows(PluginException.class, () -> write(file));
    assertEquals(Map.of("out.twin", "older"), contents());
  }

  @Test
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void keepsALinkAndThePermissions() throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.twin"), file);
    write(link);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("1", Files.readString(file));
    assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void refusesBeforeASolveWhatCouldNotBeWrittenAfterIt() throws IOException {
    Path nodes = Files.writeString(folder.resolve("out-more.twin"), "input");
    files.checkWritable(NETWORK, file, Settings.NONE);
    Map.of("none/out.twin", "folder does not exist", "out.doc", "one of .twin", "", "a folder")
        .forEach(
            (name, message) ->
                assertRefused(
                    () -> files.checkWritable(NETWORK, folder.resolve(name), Settings.NONE),
                    message));
    assertRefused(
        () -> files.checkWritable(NETWORK, file, Settings.of("nodes", nodes.toString())),
        "which is input");
    assertEquals(Map.of("out.twin", "older", "out-more.twin", "input"), contents());
  }

  @Test
  void sparesTheNetworkThatIsNamedAsASecondFile() throws IOException {
    Path input = Files.writeString(folder.resolve("out-more.twin"), "input");
    Settings settings = Settings.of("network", input.toString());
    assertRefused(() -> files.checkWritable(NETWORK, file, settings), "which is input");
    assertRefused(() -> files.write(Document.of(NETWORK), file, settings), "which is input");
    assertEquals(Map.of("out.twin", "older", "out-more.twin", "input"), contents());
  }

  @Test
  void namesEveryFileThatItWrote() {
    assertEquals(
        List.of(file, folder.resolve("out-more.twin")),
        files.write(Document.of(NETWORK), file, Settings.NONE));
  }
}
