package org.venation.ui.web.internal.routes;

import java.io.IOException;
import org.venation.api.Monitor;
import org.venation.ui.web.internal.http.Router;
import org.venation.ui.web.internal.jobs.JobQueue;
import org.venation.ui.web.internal.workspace.Documents;
import org.venation.ui.web.internal.workspace.Services;
import org.venation.ui.web.internal.workspace.Workspace;

/** What the routes of one server share. */
public final class Workbench implements Monitor, AutoCloseable {
  final Workspace workspace;
  final Services services;
  final Documents documents;
  final Problems problems;
  final Requests requests;
  final JobQueue jobs;
  final long uploadLimit;
  private volatile boolean closed;

  public Workbench(Workspace workspace, Services services, long uploadLimit) {
    this.workspace = workspace;
    this.services = services;
    this.uploadLimit = uploadLimit;
    documents = new Documents(workspace, services);
    problems = new Problems(workspace);
    requests = new Requests(workspace, services);
    jobs = new JobQueue(problems::describe);
  }

  /** Installs the plugins that were added in this workspace before, and tells the monitor. */
  public void restorePlugins(Monitor monitor) throws IOException {
    new PluginRoutes(this).restore(monitor);
  }

  /** The servlet with every route. */
  public Router router() {
    Router router = new Router(problems::describe);
    new StateRoutes(this).addTo(router);
    new FileRoutes(this).addTo(router);
    new NetworkRoutes(this).addTo(router);
    new DesignRoutes(this).addTo(router);
    new JobRoutes(this).addTo(router);
    new PluginRoutes(this).addTo(router);
    new PageRoutes(services).addTo(router);
    return router;
  }

  /** Work that a request does by itself, outside the queue, ends with the server. */
  @Override
  public boolean cancelled() {
    return closed;
  }

  @Override
  public void close() {
    closed = true;
    jobs.close();
  }
}
