package org.venation.studies.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venation.api.Amount;
import org.venation.api.Settings;
import org.venation.api.io.AtomicFile;
import org.venation.api.io.Document;
import org.venation.api.io.Imported;
import org.venation.api.io.NetworkFiles;
import org.venation.api.run.Result;
import org.venation.api.run.RunOptions;
import org.venation.api.solve.Parameters;
import org.venation.api.study.Point;
import org.venation.model.InputException;
import org.venation.model.Network;

/** The file of each point: its result, or the message of its failure. */
record PointFiles(SweepFolder folder, Grid grid, Network network, NetworkFiles files) {
  private static final String FAILURE_START = "{\"format\":\"venation-failure\"";

  Path file(int point) {
    return folder.points().resolve(grid.name(point) + ".json");
  }

  void write(int point, Result result) {
    try (AtomicFile file = new AtomicFile(file(point))) {
      Latch stream = new Latch(file.stream());
      try {
        files.write(Document.of(result), "json", Settings.NONE, stream);
      } catch (RuntimeException e) {
        throw stream.failure == null ? e : folder.trouble(stream.failure);
      }
      file.commit();
    } catch (IOException e) {
      throw folder.trouble(e);
    }
  }

  /** Remembers a failure of the disk, to tell it from one of the exporter. */
  private static final class Latch extends OutputStream {
    private final OutputStream target;
    @Nullable IOException failure;

    Latch(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      try {
        target.write(bytes, offset, length);
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }
  }

  void writeFailure(int point, String message) {
    JsonObject json = new JsonObject();
    json.addProperty("format", "venation-failure");
    json.addProperty("status", Point.FAILED);
    json.addProperty("message", message);
    try {
      AtomicFile.write(file(point), Json.bytes(json));
    } catch (IOException e) {
      throw folder.trouble(e);
    }
  }

  /** The message in a file, if it is a whole record of a failure. */
  static Optional<String> failureIn(Path file) {
    try (InputStream stream = Files.newInputStream(file)) {
      String start = new String(stream.readNBytes(FAILURE_START.length()), StandardCharsets.UTF_8);
      return start.equals(FAILURE_START)
          ? Optional.of(Json.text(Json.read(file), "message"))
          : Optional.empty();
    } catch (IOException | JsonParseException e) {
      return Optional.empty();
    }
  }

  /** A point's result; empty if its file is missing, damaged or that of another point. */
  Optional<Result> read(int point) {
    try {
      Imported imported = files.read(file(point), Settings.NONE, NetworkFiles.Purpose.EDIT);
      return Optional.ofNullable(imported.document().result())
          .filter(result -> answers(result, grid.settings(point)));
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  private boolean answers(Result result, Settings settings) {
    Parameters problem = result.problem();
    Amount mu = settings.get(RunOptions.MU);
    return result.network().nodeCount() == network.nodeCount()
        && Arrays.equals(result.network().lengths(), network.lengths())
        && problem.gamma() == settings.get(RunOptions.GAMMA)
        && problem.nu() == settings.get(RunOptions.NU)
        && problem.minFiedler() == settings.get(RunOptions.MIN_FIEDLER)
        && (mu.percent() || problem.mu() == mu.value())
        && result.run().seed() == settings.get(RunOptions.SEED);
  }
}
