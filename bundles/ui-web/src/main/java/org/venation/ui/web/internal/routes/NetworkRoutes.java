package org.venation.ui.web.internal.routes;

import java.io.IOException;
import java.util.List;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.io.Document;
import org.venation.api.io.Generator;
import org.venation.api.io.Imported;
import org.venation.api.io.NetworkFiles;
import org.venation.api.io.NetworkFiles.Purpose;
import org.venation.api.run.RunOptions;
import org.venation.model.Geometry;
import org.venation.model.Graph;
import org.venation.model.InputException;
import org.venation.model.Limits;
import org.venation.model.Network;
import org.venation.model.Note;
import org.venation.ui.web.internal.edit.Editor;
import org.venation.ui.web.internal.http.Body;
import org.venation.ui.web.internal.http.Exchange;
import org.venation.ui.web.internal.http.Json;
import org.venation.ui.web.internal.http.Router;
import org.venation.ui.web.internal.workspace.Loaded;
import org.venation.ui.web.internal.workspace.Workspace;

/** Networks: making, importing, reading, checking and editing them. */
final class NetworkRoutes {
  private static final Option<Integer> SIZE =
      Option.integer("size", "").atLeast(2).atMost(Limits.NODES);

  private final Workbench workbench;
  private final Editor editor;

  NetworkRoutes(Workbench workbench) {
    this.workbench = workbench;
    editor = new Editor(workbench.workspace, workbench.documents, workbench.services);
  }

  void addTo(Router router) {
    router.addHeavy("GET", "/api/network", exchange -> send(exchange, exchange.parameter("path")));
    router.addHeavy("GET", "/api/check", this::check);
    router.addHeavy("POST", "/api/networks", this::create);
    router.addHeavy("POST", "/api/imports", this::importFile);
    router.addHeavy("POST", "/api/generate", this::generate);
    router.addHeavy(
        "POST", "/api/edits", exchange -> send(exchange, editor.apply(exchange.body())));
    router.addHeavy("POST", "/api/undo", exchange -> step(exchange, true));
    router.addHeavy("POST", "/api/redo", exchange -> step(exchange, false));
  }

  private void send(Exchange exchange, String path) throws IOException {
    Loaded loaded = workbench.documents.read(path);
    exchange.send(
        Shapes.network(loaded.network(), loaded.positions(workbench.services))
            .put("path", path)
            .put("revision", loaded.revision())
            .put("undo", editor.steps(path, loaded, true))
            .put("redo", editor.steps(path, loaded, false)));
  }

  private void step(Exchange exchange, boolean back) throws IOException {
    Body body = exchange.body();
    editor.step(body, back);
    send(exchange, body.text("path"));
  }

  /** What a solve would say of the network. */
  private void check(Exchange exchange) throws IOException {
    List<Note> notes;
    try {
      notes =
          workbench.documents.read(exchange.parameter("path"), Purpose.SOLVE).imported().notes();
    } catch (InputException refusal) {
      notes = List.of(refusal.note());
    }
    exchange.send(Json.of("notes", workbench.problems.of(notes)));
  }

  /** A source and a sink, to draw on from. */
  private void create(Exchange exchange) throws IOException {
    String name = exchange.body().text("name");
    Network network =
        Network.of(new Graph(2, new int[] {0}, new int[] {1}), new double[] {1})
            .withName(name)
            .withSupplies(1, -1)
            .withGeometry(Geometry.plane(new double[] {0, 1}, new double[] {0, 0}));
    add(exchange, name, Document.of(network), List.of());
  }

  private void importFile(Exchange exchange) throws IOException {
    Body body = exchange.body();
    String path = body.text("path");
    NetworkFiles files = workbench.services.get(NetworkFiles.class);
    Settings settings = workbench.requests.admit(body.settings(), files.inputOptions());
    Imported imported = files.read(workbench.workspace.existing(path), settings, Purpose.EDIT);
    add(exchange, Workspace.stem(path), imported.document(), imported.notes());
  }

  private void generate(Exchange exchange) throws IOException {
    Body body = exchange.body();
    String id = body.text("generator");
    Generator generator =
        workbench
            .services
            .find(Generator.class, id)
            .orElseThrow(() -> new InputException("No generator '" + id + "' is installed."));
    Network network =
        generator.generate(
            SIZE.parse(body.text("size")),
            RunOptions.SEED.parse(body.text("seed", "1")),
            workbench.requests.admit(body.settings(), generator.options()));
    add(exchange, id + "-" + network.nodeCount(), Document.of(network), List.of());
  }

  private void add(Exchange exchange, String name, Document document, List<Note> notes)
      throws IOException {
    String folder = document.result() == null ? Workspace.NETWORKS : Workspace.RUNS;
    exchange.send(
        Json.of("path", workbench.documents.add(folder, name, document))
            .put("notes", workbench.problems.of(notes)));
  }
}
