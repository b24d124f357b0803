package org.venation.ui.web.internal.routes;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.venation.api.Option;
import org.venation.api.Progress;
import org.venation.api.Settings;
import org.venation.api.io.Document;
import org.venation.api.io.Imported;
import org.venation.api.io.NetworkFiles.Purpose;
import org.venation.api.run.Critical;
import org.venation.api.run.Engine;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Result;
import org.venation.api.run.RunOptions;
import org.venation.model.InputException;
import org.venation.ui.web.internal.http.Body;
import org.venation.ui.web.internal.http.Exchange;
import org.venation.ui.web.internal.http.HttpError;
import org.venation.ui.web.internal.http.Json;
import org.venation.ui.web.internal.http.Router;
import org.venation.ui.web.internal.jobs.Job;
import org.venation.ui.web.internal.jobs.Trace.Sample;
import org.venation.ui.web.internal.workspace.Workspace;

/** Starting, watching and stopping jobs. */
final class JobRoutes {
  private static final int ACCEPTED = 202;
  private static final Option<Duration> WAIT = Option.duration("wait", "").atMost(600);

  /** Past this many requests that wait for a job, the next ones are answered at once. */
  private final Semaphore waiting = new Semaphore(32);

  private final Workbench workbench;
  private final Sweeps sweeps;

  JobRoutes(Workbench workbench) {
    this.workbench = workbench;
    sweeps = new Sweeps(workbench);
  }

  void addTo(Router router) {
    router.add("POST", "/api/jobs", this::submit);
    router.add("GET", "/api/jobs", this::list);
    router.add("DELETE", "/api/jobs", this::forget);
    router.add(
        "GET", "/api/jobs/*", exchange -> send(exchange, find(exchange), patience(exchange)));
    router.add("POST", "/api/jobs/*/stop", this::stop);
    router.add(
        "GET", "/api/study", exchange -> exchange.send(sweeps.read(exchange.parameter("path"))));
    router.add("POST", "/api/command", new CommandLines(workbench)::answer);
  }

  /** The network is read now, so a job is not touched by later edits, and a bad one is refused. */
  private void submit(Exchange exchange) throws IOException, InterruptedException {
    Duration patience = patience(exchange);
    Body body = exchange.body();
    String kind = body.text("kind", "solve");
    Job job = kind.equals("sweep") ? sweeps.submit(body) : submitRun(kind, body);
    exchange.status(ACCEPTED);
    send(exchange, job, patience);
  }

  private Job submitRun(String kind, Body body) throws IOException {
    String path = body.text("network");
    Settings settings = workbench.requests.admit(body.settings(), RunOptions.ALL);
    Purpose purpose =
        switch (kind) {
          case "solve", "critical" -> Purpose.SOLVE;
          case "evaluate" -> Purpose.EVALUATE;
          default ->
              throw new InputException(
                  "kind takes solve, evaluate, critical or sweep, not '" + kind + "'.");
        };
    Imported input = workbench.documents.read(path, purpose).imported();
    return workbench.jobs.submit(
        new Job.Request(kind, path, body.settings(), body.flag("preview"), ""),
        job -> run(job, input, settings));
  }

  private Json run(Job job, Imported input, Settings settings) throws IOException {
    Engine engine = workbench.services.get(Engine.class);
    String kind = job.request().kind();
    if (kind.equals("critical")) {
      Critical critical = engine.critical(input.network(), input.origin(), settings, job);
      return Json.of("status", critical.result().status().id()).put("criticalMu", critical.mu());
    }
    Result result =
        kind.equals("solve")
            ? engine.solve(input.network(), input.origin(), settings, job)
            : engine.evaluate(input.network(), input.origin(), settings, job);
    Evaluation figures = result.evaluation();
    if (figures != null) {
      // The chart ends on the figures of the result, whatever the optimizer reported last.
      job.sample(figures.objective(), result.lowerBound());
    }
    String path =
        job.request().preview()
            ? workbench.documents.addPreview(job.id(), result)
            : workbench.documents.add(
                Workspace.RUNS, nameOf(job.request().network(), input, "run"), Document.of(result));
    return Shapes.result(result).put("path", path);
  }

  /**
   * What to call the outcome of a job: after the file, or after the network of an earlier result.
   */
  static String nameOf(String path, Imported input, String word) {
    boolean derived = input.document().result() != null && !input.network().name().isEmpty();
    return (derived ? input.network().name() : Workspace.stem(path)) + "-" + word;
  }

  private Job find(Exchange exchange) {
    String id = exchange.captured(0);
    return (id.matches("\\d{1,18}")
            ? workbench.jobs.find(Long.parseLong(id))
            : Optional.<Job>empty())
        .orElseThrow(() -> new HttpError(HttpError.NOT_FOUND, "There is no job " + id + "."));
  }

  private void stop(Exchange exchange) throws IOException, InterruptedException {
    Duration patience = patience(exchange);
    Job job = find(exchange);
    workbench.jobs.stop(job);
    send(exchange, job, patience);
  }

  private void list(Exchange exchange) throws IOException {
    exchange.send(
        Json.of(
            "jobs",
            workbench.jobs.all().stream().map(job -> describe(job, workbench.problems)).toList()));
  }

  private void forget(Exchange exchange) throws IOException {
    workbench.jobs.forgetEnded();
    list(exchange);
  }

  private static Duration patience(Exchange exchange) {
    return exchange.parameters(List.of(WAIT)).find(WAIT).orElse(Duration.ZERO);
  }

  private void send(Exchange exchange, Job job, Duration patience)
      throws IOException, InterruptedException {
    if (!patience.isZero() && waiting.tryAcquire()) {
      try {
        job.await(patience);
      } finally {
        waiting.release();
      }
    }
    Json description = describe(job, workbench.problems);
    List<Sample> samples = job.trace().samples();
    exchange.send(
        description.put(
            "trace",
            Json.of("seconds", samples.stream().map(Sample::seconds).toList())
                .put("objective", samples.stream().map(Sample::objective).toList())
                .put("bound", samples.stream().map(Sample::bound).toList())));
  }

  static Json describe(Job job, Problems problems) {
    Job.Request request = job.request();
    // The state is read first: once it says that the job is over, the outcome is there.
    return Json.of("id", job.id())
        .put("state", job.state())
        .put("kind", request.kind())
        .put("network", request.network())
        .put("settings", request.settings().asMap())
        .put("preview", request.preview())
        .put("study", request.study())
        .put("stopping", job.cancelled() && !job.isOver())
        .put("seconds", job.seconds())
        .put("progress", job.latest().map(JobRoutes::describe).orElse(null))
        .put("notes", problems.of(job.notes()))
        .put("outcome", job.outcome().orElse(null));
  }

  private static Json describe(Progress progress) {
    return Json.of("phase", progress.phase())
        .put("iteration", progress.iteration())
        .put("objective", progress.objective())
        .put("bound", progress.bound())
        .put("fraction", progress.fraction());
  }
}
