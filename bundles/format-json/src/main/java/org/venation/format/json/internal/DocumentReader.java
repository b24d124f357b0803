package org.venation.format.json.internal;

import java.io.IOException;
import java.util.Locale;
import org.venation.api.io.Input;
import org.venation.model.Draft;

/** Reads the outermost object of a file, which is a network or a result around one. */
final class DocumentReader {
  static final String NETWORK = "venation-network";
  static final String RESULT = "venation-result";
  static final int VERSION = 1;

  private final JsonIn in;
  private final NetworkReader network;
  private final ResultReader result;
  private String format = "";
  private boolean nested;

  private DocumentReader(JsonIn in, Draft draft) {
    this.in = in;
    network = new NetworkReader(in, draft);
    result = new ResultReader(in, draft, network);
  }

  static void read(Input input, Draft draft) throws IOException {
    JsonIn in = new JsonIn(input.text(), draft);
    DocumentReader reader = new DocumentReader(in, draft);
    in.file(reader::member);
    reader.network.finish();
    reader.result.statedProblem().ifPresent(input::stateProblem);
    if (reader.format.equals(RESULT) || (reader.nested && reader.result.hasStatus())) {
      input.attach(reader.result::result);
    }
  }

  private void member(String key) throws IOException {
    switch (key) {
      case "format" -> format(in.text(key));
      case "version" -> version(in.text(key));
      case "network" -> {
        nested = true;
        in.uniqueMembers("'network'", this::inner);
      }
      default -> {
        if (!network.member(key) && !result.member(key)) {
          in.skip();
        }
      }
    }
  }

  private void inner(String key) throws IOException {
    if (!network.member(key)) {
      in.skip();
    }
  }

  private void format(String text) {
    format = text.strip().toLowerCase(Locale.ROOT);
    if (!format.equals(NETWORK) && !format.equals(RESULT)) {
      throw in.error(
          "Its format is "
              + Draft.quote(text)
              + ", not a network or a result. Check that it is the right file.");
    }
  }

  private void version(String text) {
    double version = Draft.parseNumber(text);
    if (version != VERSION) {
      throw in.error(
          "The file is of version "
              + Draft.quote(text)
              + ", and this release reads version "
              + VERSION
              + (version > VERSION
                  ? ". Update Venation, or remove the key if it is not Venation's file."
                  : ". Correct it, or leave it out."));
    }
  }
}
