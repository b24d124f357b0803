package org.venation.ui.web.internal.workspace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venation.api.Monitor;
import org.venation.api.Settings;
import org.venation.api.figure.Drawing;
import org.venation.api.figure.Figures;
import org.venation.api.io.Document;
import org.venation.api.io.Imported;
import org.venation.api.run.Engine;
import org.venation.api.run.Result;
import org.venation.api.run.RunOptions;
import org.venation.model.Geometry;
import org.venation.model.Network;

/** A document in memory, with what has been worked out for it so far. */
public final class Loaded {
  private final Imported imported;
  private final String revision;
  private final Object analysing = new Object();
  private volatile Document document;
  private @Nullable Geometry positions;

  Loaded(Imported imported, String revision) {
    this.imported = imported;
    this.revision = revision;
    this.document = imported.document();
  }

  /** The file as it was read. */
  public Imported imported() {
    return imported;
  }

  public Network network() {
    return imported.network();
  }

  /** The {@link Workspace#revision} of the file. */
  public String revision() {
    return revision;
  }

  /** Where the nodes stand in a {@link Drawing}. */
  public synchronized Geometry positions(Services services) {
    if (positions == null) {
      positions = services.get(Figures.class).positions(network());
    }
    return positions;
  }

  /** The document with a result that has these analyses. A design without one is evaluated. */
  public Document analysed(List<String> ids, Services services, Monitor monitor) {
    if (has(ids)) {
      return document;
    }
    synchronized (analysing) {
      if (!has(ids)) {
        Settings settings = Settings.NONE.with(RunOptions.ANALYSIS.key(), ids);
        Engine engine = services.get(Engine.class);
        Result result = document.result();
        document =
            Document.of(
                result == null
                    ? engine.evaluate(network(), imported.origin(), settings, monitor)
                    : engine.analyse(result, settings, monitor));
      }
      return document;
    }
  }

  private boolean has(List<String> ids) {
    Result result = document.result();
    return ids.stream().allMatch(id -> result != null && result.analysis(id).isPresent());
  }
}
