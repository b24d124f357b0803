package org.venation.studies.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.model.InputException;

class StudyFileTest {
  @TempDir Path folder;

  private Optional<StudyFile> read(String text) throws IOException {
    List<Option<?>> options = SweepOptions.all();
    options.add(SweepCommand.NETWORK);
    return StudyFile.read(
        Files.writeString(folder.resolve("s.json"), text.replace('\'', '"')), options);
  }

  @Test
  void aNetworkIsNoStudy() throws IOException {
    assertTrue(read("{'name': 'venation-study', 'nodes': []}").isEmpty());
    assertTrue(read("{'network': 'bus', 'nodes': []}").isEmpty());
    assertTrue(read("{'features': [{'properties': {'network': 'bus'}}]}").isEmpty());
  }

  @Test
  void theFormatMayBeLeftOut() throws IOException {
    assertTrue(read("{'version': 1.0, 'network': 'n.json', 'mu': [0, 1]}").isPresent());
    assertTrue(read("{'sweeps': [{'name': 'a', 'network': 'n.json'}]}").isPresent());
  }

  @Test
  void aLegacyCodePageIsRefused() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.json"), "{\"network\": \"Évry.json\"}", StandardCharsets.ISO_8859_1);
    String message =
        assertThrows(InputException.class, () -> StudyFile.read(file, List.of())).getMessage();
    assertTrue(message.contains("UTF-8"), message);
  }

  @Test
  void sweepsInheritFromTheTopAndFindTheirNetworksBesideTheFile() throws IOException {
    StudyFile study =
        read("\ufeff{'format': 'venation-study', 'network': 'n.json', 'minFiedler': 2, 'sweeps':"
                + " [{'name': 'a', 'mu': [0, '1:3'], 'set': ['x=1', 'y=2']}]}")
            .orElseThrow();
    assertEquals(
        Settings.of(
            "network",
            folder.resolve("n.json").toString(),
            "min-fiedler",
            "2",
            "mu",
            "0,1:3",
            "set",
            "x=1",
            "set",
            "y=2"),
        study.sweeps().get(0).settings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "'mu': 1}|names no \"network\"",
        "'network': 'n', 'mue': 1}|\"mue\" is no key",
        "'network': 'n', 'mu': '1:0'}|never reaches",
        "'network': 'n', 'mu': null}|takes a text",
        "'network': 'n', 'version': 2}|version 2",
        "'network': 'n', 'sweeps': [{'name': '../up'}]}|needs a \"name\"",
        "'network': 'n', 'sweeps': [{'name': 'a'}, {'name': 'A'}]}|Sweep 2",
        "'network': 'n'|line 1",
        "'network': 'n'} more|not valid JSON"
      })
  void namesTheFileAndTheFault(String rest, String expected) {
    String message =
        assertThrows(InputException.class, () -> read("{'format': 'venation-study', " + rest))
            .getMessage();
    assertTrue(message.contains("s.json") && message.contains(expected), message);
  }
}
