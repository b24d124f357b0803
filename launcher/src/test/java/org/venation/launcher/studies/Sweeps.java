package org.venation.launcher.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.venation.launcher.Launched;
import org.venation.launcher.Outcome;

/** Command lines of sweeps, and what their folders hold. */
final class Sweeps {
  private Sweeps() {}

  static String[] line(String sample, Path folder, String... flags) {
    return Stream.concat(
            Stream.of("sweep", Launched.sample(sample), "-o", folder.toString()), Stream.of(flags))
        .toArray(String[]::new);
  }

  static Outcome succeeded(Outcome outcome) {
    assertEquals(0, outcome.exitCode(), outcome.err());
    return outcome;
  }

  static void assertRefused(Outcome outcome, String... expected) {
    assertEquals(2, outcome.exitCode(), outcome.err());
    assertTrue(Stream.of(expected).allMatch(outcome.err()::contains), outcome.err());
    assertFalse(outcome.err().contains("\tat "), outcome.err());
  }

  /** The rows of summary.csv without their timings. */
  static List<Map<String, String>> summary(Path folder) throws IOException {
    try (var csv = CsvReader.builder().ofNamedCsvRecord(folder.resolve("summary.csv"))) {
      List<Map<String, String>> rows = new ArrayList<>();
      for (var record : csv) {
        Map<String, String> row = new LinkedHashMap<>(record.getFieldsAsMap());
        assertNotNull(row.remove("seconds"));
        rows.add(row);
      }
      return rows;
    }
  }

  static List<String> column(Path folder, String key) throws IOException {
    return summary(folder).stream().map(row -> row.get(key)).toList();
  }

  /** The content of each point's file, timings included, so that a point solved again shows. */
  static NavigableMap<Path, String> points(Path folder) {
    NavigableMap<Path, String> points = new TreeMap<>();
    if (Files.isDirectory(folder.resolve("points"))) {
      try (var files = Files.newDirectoryStream(folder.resolve("points"), "*.json")) {
        for (Path file : files) {
          points.put(file, Files.readString(file));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return points;
  }

  static void assertKept(Map<Path, String> before, Path folder) {
    assertTrue(
        points(folder).entrySet().containsAll(before.entrySet()), "finished points are untouched");
  }
}
