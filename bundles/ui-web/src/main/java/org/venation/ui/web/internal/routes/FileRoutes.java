package org.venation.ui.web.internal.routes;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.venation.api.Option;
import org.venation.api.io.AtomicFile;
import org.venation.model.InputException;
import org.venation.ui.web.internal.http.Body;
import org.venation.ui.web.internal.http.Exchange;
import org.venation.ui.web.internal.http.HttpError;
import org.venation.ui.web.internal.http.Json;
import org.venation.ui.web.internal.http.Router;
import org.venation.ui.web.internal.workspace.RunSummaries;
import org.venation.ui.web.internal.workspace.Workspace;

/** The files of the workspace as files: listing, uploading, downloading, renaming and deleting. */
final class FileRoutes {
  private static final int LINES_AROUND = 40;
  private static final int LONGEST_LINE = 400;
  private static final Option<Long> LINE = Option.longInteger("line", "").atLeast(0).byDefault("1");

  private final Workbench workbench;
  private final Workspace workspace;
  private final RunSummaries summaries = new RunSummaries();

  FileRoutes(Workbench workbench) {
    this.workbench = workbench;
    workspace = workbench.workspace;
  }

  void addTo(Router router) {
    router.add("GET", "/api/files", this::list);
    router.add("GET", "/api/file", this::download);
    router.add("DELETE", "/api/file", this::delete);
    router.add("POST", "/api/rename", this::rename);
    router.addHeavy("POST", "/api/uploads", this::upload);
    router.addHeavy("GET", "/api/lines", this::lines);
  }

  private void list(Exchange exchange) throws IOException {
    Json answer = Json.of("root", workspace.root());
    for (String folder : Workspace.FOLDERS) {
      List<Json> entries = new ArrayList<>();
      workspace.list(folder).forEach((path, facts) -> entries.add(entry(path, facts)));
      answer.put(folder, entries);
    }
    exchange.send(answer);
  }

  private Json entry(String path, BasicFileAttributes facts) {
    Json entry =
        Json.of("path", path)
            .put("revision", Workspace.revision(facts))
            .put("size", facts.size())
            .put("modified", facts.lastModifiedTime().toMillis());
    return path.startsWith(Workspace.RUNS + "/")
        ? entry.put("summary", summaries.of(workspace.root().resolve(path)))
        : entry;
  }

  private Path regularFile(Exchange exchange) {
    Path file = workspace.existing(exchange.parameter("path"));
    if (!Files.isRegularFile(file)) {
      throw new InputException(exchange.parameter("path") + " is not a file.");
    }
    return file;
  }

  private void download(Exchange exchange) throws IOException {
    Path file = regularFile(exchange);
    Files.copy(file, exchange.download(file.getFileName().toString()));
  }

  private void delete(Exchange exchange) throws IOException {
    String path = exchange.parameter("path");
    Workspace.erase(idle(path));
    Files.deleteIfExists(Sweeps.recordOf(workspace, path));
    exchange.send(Json.object());
  }

  private void rename(Exchange exchange) throws IOException {
    Body body = exchange.body();
    String path = body.text("path");
    Path old = idle(path);
    String folder = path.substring(0, path.indexOf('/'));
    String suffix = Files.isDirectory(old) ? "" : Workspace.suffix(path);
    String name = Workspace.safeName(body.text("name"));
    String renamed =
        path.equals(folder + "/" + name + suffix)
            ? path
            : workspace.create(folder, name, suffix, file -> Files.move(old, file));
    if (Files.exists(Sweeps.recordOf(workspace, path))) {
      Files.move(
          Sweeps.recordOf(workspace, path),
          Sweeps.recordOf(workspace, renamed),
          StandardCopyOption.REPLACE_EXISTING);
    }
    exchange.send(Json.of("path", renamed));
  }

  /** An entry that may be changed, and that no job is writing to. */
  private Path idle(String path) {
    Sweeps.requireIdle(workbench.jobs, path);
    return workspace.changeable(path);
  }

  /** The same file again gets the path that it already has. */
  private void upload(Exchange exchange) throws IOException {
    String name = exchange.parameter("name");
    if (name.contains("/") || !Workspace.isPlain(name)) {
      throw new HttpError(HttpError.FORBIDDEN, "'" + name + "' is not a plain file name.");
    }
    Path scratch = workspace.scratch();
    try {
      Path received = receive(exchange, scratch.resolve("upload"), workbench.uploadLimit);
      String stem = Workspace.safeName(Workspace.stem(name));
      String path = Workspace.IMPORTS + "/" + stem + Workspace.suffix(name);
      if (!Files.isRegularFile(workspace.resolve(path))
          || Files.mismatch(received, workspace.resolve(path)) >= 0) {
        path =
            workspace.create(
                Workspace.IMPORTS,
                stem,
                Workspace.suffix(name),
                file -> Files.move(received, file));
      }
      exchange.send(Json.of("path", path));
    } finally {
      Workspace.erase(scratch);
    }
  }

  /** Saves the body of a request. */
  static Path receive(Exchange exchange, Path file, long limit) throws IOException {
    try (AtomicFile atomic = new AtomicFile(file)) {
      exchange.copyBody(atomic.stream(), limit, " Start the server with a larger --max-upload.");
      atomic.commit();
    }
    return file;
  }

  private void lines(Exchange exchange) throws IOException {
    long first = Math.max(1, exchange.parameters(List.of(LINE)).get(LINE) - LINES_AROUND);
    List<String> lines = new ArrayList<>();
    try (InputStream bytes = new BufferedInputStream(Files.newInputStream(regularFile(exchange)));
        Reader reader = new BufferedReader(new InputStreamReader(bytes, charsetOf(bytes)))) {
      StringBuilder line = new StringBuilder();
      long number = 1;
      int previous = 0;
      for (int next;
          lines.size() <= 2 * LINES_AROUND && (next = reader.read()) >= 0;
          previous = next) {
        if (next == '\r' || (next == '\n' && previous != '\r')) {
          if (number++ >= first) {
            lines.add(line.toString());
          }
          line.setLength(0);
        } else if (next != '\n' && line.length() <= LONGEST_LINE) {
          line.append(line.length() == LONGEST_LINE ? '…' : (char) next);
        }
      }
      if (!line.isEmpty() && number >= first) {
        lines.add(line.toString());
      }
    }
    exchange.send(Json.of("first", first).put("lines", lines));
  }

  /** UTF-16 if the file starts with its byte-order mark. */
  private static Charset charsetOf(InputStream bytes) throws IOException {
    bytes.mark(2);
    int mark = bytes.read() << 8 | bytes.read();
    bytes.reset();
    return mark == 0xFEFF || mark == 0xFFFE ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
  }
}
