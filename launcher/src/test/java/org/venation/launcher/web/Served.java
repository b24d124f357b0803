package org.venation.launcher.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.venation.launcher.Launched;

/** A process of {@code venation serve}, and a script's way to talk to it. */
final class Served implements AutoCloseable {
  /** A run that goes on until it is stopped. */
  static final Map<String, ?> ENDLESS =
      Map.of(
          "network",
          "samples/seven.json",
          "settings",
          Map.of(
              "mu", 0.2, "optimizer", "subgradient", "set", "iterations=2e9", "time-limit", "5m"));

  /** An id that would run, or at least vanish, if anything took it for markup. */
  static final String MARKUP = "<img src=x onerror=\"document.title='run'\"><b>&amp;";

  /** A network with {@link #MARKUP} as its name and as the id of its source. */
  static final String MARKED_UP =
      """
      {"name": %1$s,
       "nodes": [{"id": %1$s, "x": 0, "y": 0, "supply": 1}, {"id": "b", "x": 1, "y": 0, "supply": -1}],
       "edges": [{"source": %1$s, "target": "b"}, {"source": %1$s, "target": %1$s, "length": 1}]}
      """
          .formatted(new Gson().toJson(MARKUP));

  final Launched launched;
  final URI url;
  final String token;
  private final HttpClient client =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  /** What the server answered. */
  record Answer(HttpResponse<String> response) {
    int status() {
      return response.statusCode();
    }

    String text() {
      return response.body();
    }

    String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    /** The JSON of an answer that has to be a success. */
    JsonObject json() {
      assertEquals(2, status() / 100, () -> response.request() + ": " + text());
      return JsonParser.parseString(text()).getAsJsonObject();
    }

    String path() {
      return json().get("path").getAsString();
    }

    void isRefused(int status, String reason) {
      assertEquals(status, status(), () -> response.request() + ": " + text());
      String error = JsonParser.parseString(text()).getAsJsonObject().get("error").getAsString();
      assertTrue(error.contains(reason), () -> response.request() + ": " + error);
    }
  }

  /** The process to start, which can still be adjusted. */
  static ProcessBuilder on(Path workspace, String... flags) {
    ProcessBuilder process =
        Launched.builder("serve", "--no-browser", "--workspace", workspace.toString());
    process.command().addAll(List.of(flags));
    return process;
  }

  Served(Path workspace, String... flags) throws IOException, InterruptedException {
    this(on(workspace, flags));
  }

  Served(ProcessBuilder process) throws IOException, InterruptedException {
    launched = new Launched(process);
    try {
      launched.awaitText("Ctrl-C stops the server");
    } catch (AssertionError notStarted) {
      launched.close();
      throw notStarted;
    }
    url = URI.create(launched.out().strip());
    token = url.getQuery().substring("token=".length());
  }

  static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }

  /** The member that some keys, joined by dots, lead to. A number picks from an array. */
  static JsonElement at(JsonElement json, String keys) {
    JsonElement found = json;
    for (String key : keys.split("\\.", -1)) {
      found =
          found.isJsonArray()
              ? found.getAsJsonArray().get(Integer.parseInt(key))
              : found.getAsJsonObject().get(key);
      assertTrue(found != null, () -> "no " + keys + " in " + json);
    }
    return found;
  }

  /** Sends a request with these headers alone, so without the token. */
  CompletableFuture<Answer> start(
      String method, String target, BodyPublisher body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create("http://" + url.getAuthority() + target))
            .timeout(Duration.ofMinutes(2))
            .method(method, body);
    if (headers.length > 0) {
      request.headers(headers);
    }
    return client.sendAsync(request.build(), BodyHandlers.ofString()).thenApply(Answer::new);
  }

  Answer bare(String method, String target, String... headers) {
    return start(method, target, BodyPublishers.noBody(), headers).join();
  }

  /** Sends a request with the token. A body that is no publisher goes as JSON. */
  CompletableFuture<Answer> ask(String method, String target, Object body) {
    BodyPublisher content =
        body instanceof BodyPublisher given
            ? given
            : BodyPublishers.ofString(new Gson().toJson(body));
    return start(method, target, content, "Authorization", "Bearer " + token);
  }

  Answer send(String method, String target) {
    return ask(method, target, BodyPublishers.noBody()).join();
  }

  Answer get(String target) {
    return send("GET", target);
  }

  Answer post(String target, Object body) {
    return ask("POST", target, body).join();
  }

  Answer upload(String name, String content) {
    return post("/api/uploads?name=" + encode(name), BodyPublishers.ofString(content));
  }

  /** A job once it has ended. */
  JsonObject ended(JsonObject job) {
    return get("/api/jobs/" + job.get("id") + "?wait=100s").json();
  }

  /** The outcome of a job that has to succeed. */
  JsonObject run(Map<String, ?> request) {
    JsonObject job = ended(post("/api/jobs", request).json());
    assertEquals("done", job.get("state").getAsString(), job::toString);
    return job.getAsJsonObject("outcome");
  }

  JsonObject stop(JsonObject job) {
    return send("POST", "/api/jobs/" + job.get("id") + "/stop?wait=100s").json();
  }

  @Override
  public void close() throws IOException {
    launched.close();
  }
}
