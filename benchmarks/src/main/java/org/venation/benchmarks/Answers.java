package org.venation.benchmarks;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Reads figures from result files and checks them: the time of a wrong answer counts for nothing.
 */
final class Answers {
  /** The general solvers stop near 1e-7 by their own measure, and CSDP prints eight digits. */
  private static final double AGREEMENT = 1e-6;

  private Answers() {}

  /** The value under a path of keys. It reads no further, as the file may be huge. */
  static String text(Path result, String... keys) throws IOException {
    try (JsonReader reader = new JsonReader(Files.newBufferedReader(result))) {
      for (String key : keys) {
        reader.beginObject();
        while (!reader.nextName().equals(key)) {
          reader.skipValue();
        }
      }
      return reader.nextString();
    } catch (IllegalStateException e) {
      throw new IOException(result + " has no " + String.join(".", keys), e);
    }
  }

  /** A figure of a result, which must be proven optimal. */
  static double proven(Path result, String... keys) throws IOException {
    String status = text(result, "status");
    if (!status.equals("optimal")) {
      throw new IOException(result + " is " + status + ", not optimal.");
    }
    return Double.parseDouble(text(result, keys));
  }

  static void requireAgreement(String solver, double theirs, double ours) throws IOException {
    if (!(Math.abs(theirs - ours) <= AGREEMENT * Math.abs(ours))) {
      throw new IOException(solver + " found " + theirs + " where Venation found " + ours + ".");
    }
  }
}
