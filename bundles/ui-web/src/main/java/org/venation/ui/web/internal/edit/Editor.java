package org.venation.ui.web.internal.edit;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.venation.api.io.Document;
import org.venation.model.Network;
import org.venation.ui.web.internal.http.Body;
import org.venation.ui.web.internal.http.HttpError;
import org.venation.ui.web.internal.workspace.Documents;
import org.venation.ui.web.internal.workspace.Loaded;
import org.venation.ui.web.internal.workspace.Services;
import org.venation.ui.web.internal.workspace.Workspace;

/** Saves each edit at once, and remembers the earlier networks for as long as the server runs. */
public final class Editor {
  private static final int MOST_STEPS = 200;

  /** A history holds at most this many nodes and edges in all, but for its last step. */
  private static final long MOST_ELEMENTS = 5_000_000;

  private static final int MOST_HISTORIES = 16;

  private static final class History {
    final Deque<Network> past = new ArrayDeque<>();
    final Deque<Network> future = new ArrayDeque<>();
    String revision = "";
  }

  private final Workspace workspace;
  private final Documents documents;
  private final Services services;
  private final Map<String, History> histories = new LinkedHashMap<>(MOST_HISTORIES, 0.75f, true);

  public Editor(Workspace workspace, Documents documents, Services services) {
    this.workspace = workspace;
    this.documents = documents;
    this.services = services;
  }

  /**
   * Applies an edit. Samples, results and files of other formats stay as they are: their edits go
   * to a new network file.
   *
   * @return the path of the edited network
   */
  public synchronized String apply(Body request) throws IOException {
    String path = request.text("path");
    Loaded loaded = current(request);
    boolean isResult = loaded.imported().document().result() != null;
    Network before = isResult ? loaded.network().withoutConductivities() : loaded.network();
    Network after = Edit.apply(before, loaded.positions(services), request);
    History history = historyOf(path, loaded);
    if (!isResult && path.matches(Workspace.NETWORKS + "/[^/]+\\.json")) {
      save(path, after, history);
    } else {
      String name = after.name().isEmpty() ? Workspace.stem(path) : after.name();
      path = documents.add(Workspace.NETWORKS, name, Document.of(after));
      remember(path, history);
    }
    history.future.clear();
    history.past.push(before);
    long steps = MOST_ELEMENTS / (before.nodeCount() + before.edgeCount());
    while (history.past.size() > Math.max(1, Math.min(MOST_STEPS, steps))) {
      history.past.removeLast();
    }
    return path;
  }

  /** Undoes an edit or does it again. */
  public synchronized void step(Body request, boolean back) throws IOException {
    String path = request.text("path");
    Loaded loaded = current(request);
    History history = historyOf(path, loaded);
    Deque<Network> from = back ? history.past : history.future;
    if (from.isEmpty()) {
      throw new HttpError(HttpError.CONFLICT, "There is nothing to " + (back ? "undo." : "redo."));
    }
    save(path, from.element(), history);
    from.pop();
    (back ? history.future : history.past).push(loaded.network());
  }

  /** How many steps can be undone, or redone. */
  public synchronized int steps(String path, Loaded loaded, boolean back) {
    History history = historyOf(path, loaded);
    return (back ? history.past : history.future).size();
  }

  private Loaded current(Body request) throws IOException {
    Loaded loaded = documents.read(request.text("path"));
    if (!request.text("revision", loaded.revision()).equals(loaded.revision())) {
      throw new HttpError(
          HttpError.CONFLICT,
          request.text("path") + " was changed elsewhere, so the edit was not made.");
    }
    return loaded;
  }

  /** A file that was changed from outside starts afresh. */
  private History historyOf(String path, Loaded loaded) {
    History history = histories.get(path);
    return history != null && history.revision.equals(loaded.revision()) ? history : new History();
  }

  private void save(String path, Network network, History history) throws IOException {
    documents.write(Document.of(network), workspace.changeable(path));
    remember(path, history);
  }

  private void remember(String path, History history) throws IOException {
    history.revision = Workspace.revision(workspace.resolve(path));
    histories.put(path, history);
    if (histories.size() > MOST_HISTORIES) {
      histories.remove(histories.keySet().iterator().next());
    }
  }
}
