package org.venation.launcher.formats;

import static org.venation.launcher.formats.Folder.assertRefused;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venation.launcher.Launched;

/** Input that does not fit the heap is refused in words, whether it is many items or one. */
class SmallHeapTest {
  private static final int CHARACTERS = 30_000_000;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          many.csv    | from,to,length/           | a,b,1/
          one.graphml | <graphml><graph><node id=" | abcdefghijklmnop
          """)
  void refusesWhatDoesNotFit(String name, String start, String item, @TempDir Path path)
      throws Exception {
    try (Writer file = Files.newBufferedWriter(path.resolve(name))) {
      file.write(start.replace('/', '\n'));
      file.write(item.replace('/', '\n').repeat(CHARACTERS / item.length()));
    }
    ProcessBuilder process = Launched.builder(new Folder(path).words("solve @" + name));
    process.environment().merge("VENATION_JAVA_OPTS", " -Xmx40m", String::concat);
    assertRefused(Launched.run(process), name, "more memory", "-Xmx");
  }
}
