package org.venation.ui.web.internal.routes;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.venation.api.Settings;
import org.venation.api.figure.Drawing;
import org.venation.api.figure.Figures;
import org.venation.api.io.Document;
import org.venation.api.io.NetworkFiles;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Findings;
import org.venation.api.run.Result;
import org.venation.model.InputException;
import org.venation.ui.web.internal.http.Body;
import org.venation.ui.web.internal.http.Exchange;
import org.venation.ui.web.internal.http.Json;
import org.venation.ui.web.internal.http.Router;
import org.venation.ui.web.internal.workspace.Loaded;
import org.venation.ui.web.internal.workspace.Services;
import org.venation.ui.web.internal.workspace.Workspace;

/** What a document looks like, what analyses find in it, and its export. */
final class DesignRoutes {
  private final Workbench workbench;
  private final Services services;

  DesignRoutes(Workbench workbench) {
    this.workbench = workbench;
    services = workbench.services;
  }

  void addTo(Router router) {
    router.addHeavy("GET", "/api/design", this::design);
    router.addHeavy("GET", "/api/analysis", this::analysis);
    router.addHeavy("POST", "/api/export", this::export);
  }

  private void design(Exchange exchange) throws IOException {
    String path = exchange.parameter("path");
    Loaded loaded = workbench.documents.read(path);
    Figures figures = services.get(Figures.class);
    Settings options =
        workbench.requests.admit(exchange.parameters(figures.options()), figures.options());
    Result result = loaded.imported().document().result();
    Json answer =
        Json.of("path", path)
            .put("result", result == null ? null : Shapes.result(result))
            .put("conductivity", loaded.network().conductivities().orElse(null));
    Evaluation evaluation = result == null ? null : result.evaluation();
    if (evaluation != null) {
      answer.put("flux", evaluation.flux()).put("pressure", evaluation.pressure());
    }
    Drawing drawing;
    try {
      drawing =
          figures.draw(loaded.analysed(figures.analyses(options), services, workbench), options);
    } catch (InputException noValues) {
      drawing = figures.draw(loaded.imported().document(), options.with("color", List.of()));
      answer.put("uncolored", noValues.note().text());
    }
    exchange.send(answer.put("drawing", Shapes.drawing(drawing)));
  }

  private void analysis(Exchange exchange) throws IOException {
    String id = exchange.parameter("id");
    Loaded loaded = workbench.documents.read(exchange.parameter("path"));
    Findings findings =
        Optional.ofNullable(loaded.analysed(List.of(id), services, workbench).result())
            .flatMap(result -> result.analysis(id))
            .orElseThrow(() -> new InputException("The analysis '" + id + "' needs a design."));
    exchange.send(
        Shapes.findings(findings)
            .put("lists", findings.lists())
            .put("edgeValues", findings.edgeValues())
            .put("nodeValues", findings.nodeValues()));
  }

  /** A format that writes several files, as tables do, comes as a ZIP archive. */
  private void export(Exchange exchange) throws IOException {
    Body body = exchange.body();
    String path = body.text("path");
    NetworkFiles files = services.get(NetworkFiles.class);
    Settings settings = workbench.requests.admit(body.settings(), files.outputOptions());
    String stem = Workspace.safeName(body.text("name", Workspace.stem(path)));
    String name = stem + "." + Workspace.safeName(body.text("format"));
    Document document = workbench.documents.read(path).imported().document();
    Path scratch = workbench.workspace.scratch();
    try {
      files.write(document, scratch.resolve(name), settings);
      List<Path> written;
      try (Stream<Path> listing = Files.list(scratch)) {
        written = listing.sorted().toList();
      }
      if (written.size() == 1) {
        Files.copy(written.get(0), exchange.download(name));
      } else {
        zip(written, exchange.download(stem + ".zip"));
      }
    } catch (InputException refusal) {
      throw Problems.without(scratch, refusal);
    } finally {
      Workspace.erase(scratch);
    }
  }

  private static void zip(List<Path> files, OutputStream target) throws IOException {
    try (ZipOutputStream archive = new ZipOutputStream(target)) {
      for (Path file : files) {
        archive.putNextEntry(new ZipEntry(file.getFileName().toString()));
        Files.copy(file, archive);
      }
    }
  }
}
