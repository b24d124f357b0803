package org.venation.files.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.venation.testkit.TestFiles.assertNoted;
import static org.venation.testkit.TestFiles.assertRefused;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venation.api.PluginException;
import org.venation.api.Settings;
import org.venation.api.io.Imported;
import org.venation.api.io.NetworkFiles.Purpose;
import org.venation.model.InputException;
import org.venation.model.Limits;

class ReadingTest {
  private final InstalledFiles files = new InstalledFiles();
  private final Path folder;

  ReadingTest(@TempDir Path folder) {
    this.folder = folder;
    files.importers = List.of(new Pairs("plain", "#"), new Pairs("marked", "!"));
  }

  private Imported read(Path file, String... settings) {
    return files.read(file, Settings.of(settings), Purpose.EDIT);
  }

  private Path save(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path save(String text, Charset charset) throws IOException {
    return Files.writeString(folder.resolve("net.plain"), text, charset);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, false",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "UTF-16BE, true",
    "UTF-32LE, true",
    "UTF-32BE, true"
  })
  void readsUnicodeWithOrWithoutAMark(Charset charset, boolean mark) throws IOException {
    Imported imported = read(save((mark ? "\uFEFF" : "") + "Évry 葉\r\n", charset));
    assertEquals("Évry–葉", imported.network().edgeName(0));
    assertEquals(List.of(), imported.notes());
  }

  @Test
  void takesOtherTextForWesternAndShowsTheEffect() throws IOException {
    Imported imported = read(save("a b\n".repeat(20_000) + "b Œuvre\n", Charset.forName("cp1252")));
    assertEquals("Œuvre", imported.network().nodeId(2));
    assertNoted(imported.notes(), "line 20001", "'Œuvre'", "--encoding");
  }

  @Test
  void aCharacterMayStraddleTwoBlocks() throws IOException {
    String id = "葉".repeat(50_000);
    assertEquals(id, read(save("net.plain", "a " + id)).network().nodeId(1));
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, Москва", "GBK, Zürich", "GBK, 北京", "Shift_JIS, 東京", "EUC-KR, 서울"})
  void refusesToGuessAnotherCodePageAndReadsItWhenTold(Charset charset, String id)
      throws IOException {
    Path file = save("a " + id + "\n", charset);
    assertRefused(() -> read(file), "net.plain", "--encoding");
    assertEquals(id, read(file, "encoding", charset.name()).network().nodeId(1));
  }

  @Test
  void followsAnXmlDeclaration() throws IOException {
    String text = "<?xml version='1.0' encoding='ISO-8859-2'?>\na Łódź\n";
    assertEquals("Łódź", read(save(text, Charset.forName("ISO-8859-2"))).network().nodeId(1));
  }

  @Test
  void neverReplacesACharacter() throws IOException {
    Path latin = save("a Évry\n", StandardCharsets.ISO_8859_1);
    assertRefused(() -> read(latin, "encoding", "UTF-8"), "not valid UTF-8");
    assertRefused(() -> read(latin, "encoding", "runes"), "'runes' is unknown");
  }

  @ParameterizedTest
  @CsvSource({
    "'', empty",
    "efbbbf0d0a, empty",
    "504b030414000000, Save the sheet as CSV",
    "1f8b0800, gunzip",
    "6120620a6100006262620a, not a text file",
    "6120c3a90a6220e90a, line 2: This line is not UTF-8"
  })
  void saysWhatIsWrongWithTheBytes(String hex, String message) throws IOException {
    Path file = Files.write(folder.resolve("net.plain"), HexFormat.of().parseHex(hex));
    assertRefused(() -> read(file), "net.plain", message);
  }

  @Test
  void readsOrRefusesDamagedBytes() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      Charset charset = Charset.forName(List.of("UTF-8", "UTF-16", "GBK").get(trial % 3));
      byte[] bytes = "a 葉\n葉 b\n".getBytes(charset);
      bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
      Path file = Files.write(folder.resolve("net.plain"), bytes);
      try {
        assertTrue(read(file).network().nodeCount() > 0);
      } catch (InputException e) {
        assertEquals(file.toString(), e.note().place().file());
      }
    }
  }

  @Test
  void refusesAFolderAndAMissingFile() {
    assertRefused(() -> read(folder), "It is a folder");
    assertRefused(() -> read(folder.resolve("none.plain")), "none.plain", "no such file");
  }

  @Test
  void refusesAFilePastTheLimitWithoutReadingIt() throws IOException {
    Path file = folder.resolve("net.plain");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.FILE_BYTES + 1);
    }
    assertRefused(() -> read(file), "larger than the limit");
  }

  @ParameterizedTest
  @CsvSource({
    "net.PLAIN, '', plain",
    "net.plain, !, plain",
    "net.marked, '', marked",
    "net.marked, '#', plain",
    "net, !, marked"
  })
  void theExtensionChoosesUnlessTheContentBeliesIt(String name, String mark, String importer)
      throws IOException {
    assertEquals(importer, read(save(name, mark + "\na b\n")).network().name());
  }

  @Test
  void asksForTheFormatWhereNothingTellsIt() throws IOException {
    Path file = save("net", "a b\n");
    assertRefused(() -> read(file), "--format one of marked, plain");
    assertEquals("marked", read(file, "format", "marked").network().name());
  }

  @Test
  void refusesATableOfNodesThatWouldGoUnread() throws IOException {
    Path file = save("net.plain", "a b\n");
    assertRefused(() -> read(file, "nodes", file.toString()), "--nodes goes with a table");
  }

  @Test
  void blamesAnImporterForItsOwnFault() throws IOException {
    Path file = save("net.plain", "fail\n");
    String message = assertThrows(PluginException.class, () -> read(file)).toString();
    assertTrue(message.contains("importer 'plain' failed"), message);
  }

  @Test
  void recordsTheHashOfTheBytes() throws IOException {
    assertEquals(
        "01186fcf04b4b447f393e552964c08c7b419c1ad7a25c342a0b631b1967d3a27",
        read(save("net.plain", "a b\n")).origin().sha256());
  }
}
