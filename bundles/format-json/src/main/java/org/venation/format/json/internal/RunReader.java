package org.venation.format.json.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.venation.api.Settings;
import org.venation.api.run.Origin;
import org.venation.api.run.RunRecord;

/** Reads the record of a run. Whatever is left out is empty. */
final class RunReader {
  private final JsonIn in;
  private String optimizer = "";
  private List<String> eigenBackends = List.of();
  private Map<String, String> options = Map.of();
  private Map<String, String> serviceOptions = Map.of();
  private Map<String, String> bundles = Map.of();
  private long seed;
  private long iterations;
  private double seconds;
  private String inputName = "";
  private String inputHash = "";
  private Settings inputOptions = Settings.NONE;

  RunReader(JsonIn in) {
    this.in = in;
  }

  void member(String key) throws IOException {
    switch (key) {
      case "optimizer" -> optimizer = in.text(key);
      case "eigenBackends" -> eigenBackends = in.texts(key);
      case "options" -> options = in.map(key, () -> in.text(key));
      case "serviceOptions" -> serviceOptions = in.map(key, () -> in.text(key));
      case "bundles" -> bundles = in.map(key, () -> in.text(key));
      case "seed" -> seed = in.whole(key);
      case "iterations" -> iterations = in.whole(key);
      case "seconds" -> seconds = in.number(key);
      case "input" -> in.uniqueMembers("'input'", this::inputMember);
      default -> in.skip();
    }
  }

  private void inputMember(String key) throws IOException {
    switch (key) {
      case "name" -> inputName = in.text(key);
      case "sha256" -> inputHash = in.text(key);
      case "options" -> in.uniqueMembers("'options'", this::inputOption);
      default -> in.skip();
    }
  }

  private void inputOption(String key) throws IOException {
    // Settings are copied as they grow, so their number must be bounded.
    if (inputOptions.asMap().size() == 1000) {
      throw in.error("The input has more options than any run takes. Solve again.");
    }
    inputOptions = inputOptions.with(key, in.texts(key));
  }

  RunRecord record() {
    return new RunRecord(
        optimizer,
        eigenBackends,
        options,
        serviceOptions,
        seed,
        iterations,
        seconds,
        bundles,
        new Origin(inputName, inputHash, inputOptions));
  }
}
