package org.venation.ui.web.internal.routes;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.io.AtomicFile;
import org.venation.api.io.Document;
import org.venation.api.io.Imported;
import org.venation.api.io.NetworkFiles.Purpose;
import org.venation.api.run.RunOptions;
import org.venation.api.run.Status;
import org.venation.api.study.Point;
import org.venation.api.study.Studies;
import org.venation.api.study.Study;
import org.venation.model.InputException;
import org.venation.ui.web.internal.http.Body;
import org.venation.ui.web.internal.http.HttpError;
import org.venation.ui.web.internal.http.Json;
import org.venation.ui.web.internal.jobs.Job;
import org.venation.ui.web.internal.jobs.JobQueue;
import org.venation.ui.web.internal.workspace.Workspace;

/**
 * Runs sweeps into ordinary sweep folders. What was asked for and the rows are also kept in a
 * record of the workbench's own, from which a study is shown and resumed.
 */
final class Sweeps {
  /** A study's copy of its network, from which it resumes whatever became of the original. */
  private static final String COPY = "network.json";

  private final Workbench workbench;
  private final Workspace workspace;

  /** The points so far of each sweep that is under way. */
  private final Map<String, Map<Integer, Json>> running = new ConcurrentHashMap<>();

  Sweeps(Workbench workbench) {
    this.workbench = workbench;
    workspace = workbench.workspace;
  }

  static Path recordOf(Workspace workspace, String path) {
    return workspace.own(path + ".json");
  }

  static void requireIdle(JobQueue jobs, String path) {
    if (jobs.all().stream().anyMatch(job -> !job.isOver() && job.request().study().equals(path))) {
      throw new HttpError(
          HttpError.CONFLICT, "A sweep is still running in " + path + ". Stop it first.");
    }
  }

  /** The options of a sweep, without those that would send it to other machines or folders. */
  static List<Option<?>> options(Studies studies) {
    Set<String> keys = RunOptions.ALL.stream().map(Option::key).collect(Collectors.toSet());
    return studies.options().stream().filter(option -> keys.contains(option.key())).toList();
  }

  synchronized Job submit(Body body) throws IOException {
    Studies studies = workbench.services.get(Studies.class);
    Settings settings = workbench.requests.admit(body.settings(), options(studies));
    int count = studies.count(settings);
    String network = body.text("network");
    boolean resumed = body.has("study");
    // The copy has had its repairs, and a second round might change its last digits.
    boolean copied = resumed && network.equals(body.text("study") + "/" + COPY);
    Imported input =
        workbench.documents.read(network, copied ? Purpose.EDIT : Purpose.SOLVE).imported();
    String path =
        resumed
            ? body.text("study")
            : workspace.create(
                Workspace.STUDIES,
                JobRoutes.nameOf(network, input, "study"),
                "",
                Files::createDirectory);
    Path folder = folderOf(path);
    requireIdle(workbench.jobs, path);
    Job.Request request = new Job.Request("sweep", network, body.settings(), false, path);
    try {
      if (!resumed) {
        save(request, count, List.of());
      }
      return workbench.jobs.submit(request, job -> run(job, input, settings, count, !resumed));
    } catch (HttpError | IOException refused) {
      if (!resumed) {
        Workspace.erase(folder);
        Files.deleteIfExists(recordOf(workspace, path));
      }
      throw refused;
    }
  }

  private Path folderOf(String path) {
    Path folder = workspace.changeable(path);
    if (!path.startsWith(Workspace.STUDIES + "/")) {
      throw new InputException(path + " is not a study.");
    }
    return folder;
  }

  private Json run(Job job, Imported input, Settings settings, int count, boolean isNew)
      throws IOException {
    String path = job.request().study();
    Path folder = folderOf(path);
    Map<Integer, Json> points = new ConcurrentSkipListMap<>();
    if (isNew) {
      workbench.documents.write(Document.of(input.network()), folder.resolve(COPY));
    }
    Checkpoints checkpoints = new Checkpoints(job.request(), count, points);
    running.put(path, points);
    try {
      Study study =
          workbench
              .services
              .get(Studies.class)
              .run(
                  input.network(),
                  input.origin(),
                  settings,
                  folder,
                  job,
                  point -> checkpoints.add(point.index(), describe(point, folder)));
      return Json.of("path", path)
          .put("status", study.isComplete() ? "complete" : Status.STOPPED.id());
    } finally {
      try {
        checkpoints.flush();
      } finally {
        running.remove(path);
      }
    }
  }

  /**
   * Saves a record as its sweep goes, so that a server that is killed finds the points again. A
   * resumed sweep reports its earlier points anew, and the record stays until it has passed them.
   */
  private final class Checkpoints {
    /** A save waits for this share of new points, which keeps the work of all saves linear. */
    private static final double GROWTH = 1.05;

    private final Job.Request request;
    private final int count;
    private final Map<Integer, Json> points;
    private int saved;

    Checkpoints(Job.Request request, int count, Map<Integer, Json> points) throws IOException {
      this.request = request;
      this.count = count;
      this.points = points;
      saved = recordAt(request.study()).get("points") instanceof JsonArray rows ? rows.size() : 0;
    }

    synchronized void add(int index, Json point) {
      points.put(index, point);
      if (points.size() > GROWTH * saved) {
        try {
          flush();
        } catch (IOException e) {
          // The point itself is safe, and the last save reports a disk that stays full.
        }
      }
    }

    synchronized void flush() throws IOException {
      if (points.size() >= Math.max(1, saved)) {
        save(request, count, points.values());
        saved = points.size();
      }
    }
  }

  private static Json describe(Point point, Path folder) {
    Map<String, String> values = new TreeMap<>();
    point.values().asMap().forEach((key, texts) -> values.put(key, texts.get(0)));
    String file = folder.relativize(point.file()).toString().replace('\\', '/');
    return Json.of("index", point.index())
        .put("values", values)
        .put("status", point.status())
        .put("message", point.message())
        .put("figures", point.figures())
        .put("file", point.status().equals(Point.FAILED) ? null : file);
  }

  private void save(Job.Request request, int count, Collection<Json> points) throws IOException {
    Path file = recordOf(workspace, request.study());
    Files.createDirectories(file.getParent());
    try (AtomicFile atomic = new AtomicFile(file)) {
      Json.of("network", request.network())
          .put("settings", request.settings().asMap())
          .put("count", count)
          .put("points", points)
          .writeTo(atomic.stream());
      atomic.commit();
    }
  }

  Json read(String path) throws IOException {
    Path folder = folderOf(path);
    Map<Integer, Json> points = running.get(path);
    Json study = Json.of("path", path).put("report", Files.exists(folder.resolve("report.html")));
    study.put("network", "").put("settings", Map.of()).put("count", 0).put("points", List.of());
    JsonObject saved = recordAt(path);
    saved.asMap().forEach(study::put);
    if (saved.has("network") && Files.exists(folder.resolve(COPY))) {
      study.put("network", path + "/" + COPY);
    }
    return points == null ? study : study.put("points", points.values());
  }

  /** The record of a study; empty if it was not run here. */
  private JsonObject recordAt(String path) throws IOException {
    Path file = recordOf(workspace, path);
    return Files.exists(file) ? Body.parse(Files.readString(file)).json() : new JsonObject();
  }
}
