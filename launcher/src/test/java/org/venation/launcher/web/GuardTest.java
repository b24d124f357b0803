package org.venation.launcher.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.venation.launcher.web.Served.at;
import static org.venation.launcher.web.Served.encode;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.venation.launcher.Launched;
import org.venation.launcher.web.Served.Answer;

/** The server is closed to all but its user, and keeps that user's requests in the workspace. */
class GuardTest {
  private static final String OUTSIDE = "not a path in the workspace";

  @TempDir static Path folder;
  private static Path workspace;
  private static Path neighbour;
  private static Served server;

  private record Route(String method, String target) {}

  @BeforeAll
  static void serve() throws Exception {
    workspace = folder.resolve("workspace");
    neighbour = Files.copy(Path.of(Launched.sample("seven.json")), folder.resolve("private.json"));
    server = new Served(workspace, "--max-upload", "0.01");
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
  }

  private static List<Route> documentedRoutes() throws IOException {
    String manual = Files.readString(Launched.ROOT.resolve("docs/web-api.md"));
    List<Route> routes =
        Pattern.compile("`(GET|POST|PUT|DELETE) (/api/[^`?]+)")
            .matcher(manual)
            .results()
            .map(match -> new Route(match.group(1), match.group(2)))
            .distinct()
            .toList();
    assertTrue(routes.size() > 30, routes::toString);
    return routes;
  }

  /** Those of the API, the page's files, and some that do not exist. */
  private static List<Route> everyRoute() throws IOException {
    List<Route> routes = new ArrayList<>(documentedRoutes());
    Stream.of("/", "/main.js", "/icon.svg", "/views/editor/view.js", "/system/console", "/api/none")
        .forEach(target -> routes.add(new Route("GET", target)));
    routes.add(new Route("OPTIONS", "/api/jobs"));
    return routes;
  }

  private static String cookie() {
    return server.bare("GET", "/?token=" + server.token).header("Set-Cookie").split(";", 2)[0];
  }

  @Test
  void withoutTheRightTokenEveryRouteIsRefused() throws IOException {
    String wrong = new StringBuilder(server.token).reverse().toString();
    String wrongCookie = cookie().replace(server.token, wrong);
    for (Route route : everyRoute()) {
      for (Answer answer :
          List.of(
              server.bare(route.method, route.target),
              server.bare(route.method, route.target + "?token="),
              server.bare(route.method, route.target + "?token=" + wrong),
              server.bare(route.method, route.target, "Authorization", "Bearer " + wrong),
              server.bare(route.method, route.target, "Cookie", wrongCookie))) {
        answer.isRefused(401, "token");
        assertEquals("", answer.header("Set-Cookie"));
      }
    }
  }

  @Test
  void theCookieOpensEveryDocumentedRoute() throws IOException {
    String cookie = cookie();
    for (Route route : documentedRoutes()) {
      Answer answer = server.bare(route.method, route.target, "Cookie", cookie);
      assertTrue(Set.of(200, 400, 404).contains(answer.status()), route + answer.text());
      assertFalse(answer.text().contains("There is no /api/"), route::toString);
    }
  }

  @Test
  void theUrlSetsACookieThatScriptsAndOtherSitesCannotUse() {
    String header = server.bare("GET", "/?" + server.url.getQuery()).header("Set-Cookie");
    assertTrue(header.contains("; HttpOnly") && header.contains("; SameSite=Strict"), header);
    assertEquals(200, server.bare("GET", "/api/state?token=" + server.token).status());
    for (String site : List.of("same-site", "cross-site")) {
      server
          .bare("GET", "/api/state", "Cookie", cookie(), "Sec-Fetch-Site", site)
          .isRefused(403, "other pages");
    }
  }

  @Test
  void eachServerHasALongTokenOfItsOwn() throws Exception {
    try (Served other = new Served(folder.resolve("other"))) {
      assertTrue(other.token.matches("[\\w-]{43}"), other.token);
      assertNotEquals(server.token, other.token);
      other.bare("GET", "/api/state", "Cookie", cookie()).isRefused(401, "token");
    }
  }

  @Test
  void aForeignOriginIsRefusedEvenWithTheToken() throws IOException {
    String own = "http://" + server.url.getAuthority();
    String entry = "?token=" + server.token;
    for (Route route : everyRoute()) {
      for (String origin : List.of("http://foreign.invalid", "null", own + "0", own + ".invalid")) {
        Answer answer = server.bare(route.method, route.target + entry, "Origin", origin);
        answer.isRefused(403, "other pages");
        assertEquals("", answer.header("Access-Control-Allow-Origin"));
      }
    }
    assertEquals(200, server.bare("GET", "/api/state" + entry, "Origin", own).status());
  }

  @Test
  void aForeignHostIsRefusedEvenWithTheToken() throws IOException {
    int port = server.url.getPort();
    for (Route route : everyRoute()) {
      for (String host :
          List.of("foreign.invalid:" + port, "localhost.invalid:" + port, "localhost")) {
        assertEquals("403", statusAs(host, route), host + " " + route);
      }
    }
    assertEquals("200", statusAs("localhost:" + port, new Route("GET", "/api/state")));
  }

  /** Java's HTTP client does not let its caller set the header Host. */
  private static String statusAs(String host, Route route) throws IOException {
    try (Socket socket = new Socket(server.url.getHost(), server.url.getPort())) {
      String request =
          "%s %s?token=%s HTTP/1.1\r\nHost: %s\r\nConnection: close\r\n\r\n"
              .formatted(route.method, route.target, server.token, host);
      socket.setSoTimeout(120_000);
      socket.getOutputStream().write(request.getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
          .split(" ", 3)[1];
    }
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "It reads the sockets from /proc.")
  void theProcessListensOnLoopbackAlone() throws IOException {
    Path process = Path.of("/proc", Long.toString(server.launched.process().pid()));
    Set<String> open = new HashSet<>();
    try (Stream<Path> descriptors = Files.list(process.resolve("fd"))) {
      for (Path descriptor : descriptors.toList()) {
        try {
          open.add(Files.readSymbolicLink(descriptor).toString());
        } catch (NoSuchFileException closedMeanwhile) {
          // A connection of an earlier test has ended.
        }
      }
    }
    List<String> listening = new ArrayList<>();
    for (Path table : List.of(process.resolve("net/tcp"), process.resolve("net/tcp6"))) {
      for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
        String[] columns = line.strip().split(" +", -1);
        if (columns[3].equals("0A") && open.contains("socket:[" + columns[9] + "]")) {
          listening.add(columns[1].replaceFirst("^0{16}FFFF0000", ""));
        }
      }
    }
    assertEquals(
        List.of(String.format(Locale.ROOT, "0100007F:%04X", server.url.getPort())), listening);
    assertEquals("127.0.0.1", server.url.getHost());
  }

  @Test
  void everyAnswerCarriesAStrictPolicy() {
    for (Answer answer :
        List.of(
            server.get("/"),
            server.get("/icon.svg"),
            server.get("/api/state"),
            server.get("/api/none"),
            server.get("/api/file?path=samples/seven.json"),
            server.bare("GET", "/"))) {
      String policy = answer.header("Content-Security-Policy");
      assertTrue(
          List.of(policy.split("; ", -1))
              .containsAll(
                  List.of(
                      "default-src 'none'",
                      "script-src 'self'",
                      "connect-src 'self'",
                      "base-uri 'none'",
                      "frame-ancestors 'none'",
                      "require-trusted-types-for 'script'")),
          policy);
      assertFalse(Pattern.compile("unsafe|[*:]").matcher(policy).find(), policy);
      assertEquals("nosniff", answer.header("X-Content-Type-Options"));
    }
  }

  @Test
  void noPathLeadsOutOfTheWorkspace() throws IOException {
    Files.createSymbolicLink(workspace.resolve("networks/link.json"), neighbour);
    Files.createSymbolicLink(workspace.resolve("networks/up"), folder);
    for (String path :
        List.of(
            neighbour.toString(),
            "../private.json",
            "networks/../../private.json",
            "networks/..\\..\\private.json",
            "networks/" + neighbour,
            "networks/link.json",
            "networks/up/private.json",
            "networks/a\0.json",
            ".workbench/lock")) {
      for (String route : List.of("file", "lines", "network", "design", "check", "study")) {
        server.get("/api/" + route + "?path=" + encode(path)).isRefused(403, OUTSIDE);
      }
      server.get("/api/analysis?id=damage&path=" + encode(path)).isRefused(403, OUTSIDE);
      server.send("DELETE", "/api/file?path=" + encode(path)).isRefused(403, OUTSIDE);
      Map<String, ?> body =
          Map.of("path", path, "network", path, "name", "x", "format", "json", "op", "balance");
      for (String route :
          List.of("imports", "export", "rename", "edits", "undo", "jobs", "command")) {
        server.post("/api/" + route, body).isRefused(403, OUTSIDE);
      }
      String sample = "samples/seven.json";
      server
          .post("/api/imports", Map.of("path", sample, "settings", Map.of("nodes", path)))
          .isRefused(403, OUTSIDE);
      server
          .post("/api/jobs", Map.of("kind", "sweep", "network", sample, "study", path))
          .isRefused(403, OUTSIDE);
    }
    assertEquals(-1, Files.mismatch(neighbour, Path.of(Launched.sample("seven.json"))));
    assertFalse(server.get("/api/files").text().contains("link.json"));
  }

  @Test
  void noNameLeadsOutOfItsFolder() {
    for (String name : List.of("../escaped.json", "..\\escaped.json", ".hidden", "..")) {
      server.upload(name, "{}").isRefused(403, "plain file name");
      String made = server.post("/api/networks", Map.of("name", name)).path();
      String renamed =
          server.post("/api/rename", Map.of("path", made, "name", "../" + name)).path();
      assertEquals(workspace.resolve("networks"), workspace.resolve(renamed).getParent());
      assertTrue(Files.exists(workspace.resolve(renamed)), renamed);
    }
    server
        .post(
            "/api/jobs",
            Map.of(
                "kind",
                "sweep",
                "network",
                "samples/seven.json",
                "settings",
                Map.of("output", folder.resolve("escaped").toString())))
        .isRefused(400, "no option 'output'");
  }

  @Test
  void theSamplesAndTheBundleItselfAreOutOfReach() {
    server.send("DELETE", "/api/file?path=samples/seven.json").isRefused(403, "only be read");
    for (String target :
        List.of("/../OSGI-INF/", "/%2e%2e/META-INF/MANIFEST.MF", "/views/editor/")) {
      assertEquals(4, server.get(target).status() / 100, target);
    }
  }

  @Test
  void anUploadPastTheLimitIsRefusedAndLeavesNothing() throws IOException {
    byte[] large = new byte[10_001];
    for (String route : List.of("/api/uploads?name=large.csv", "/api/plugins?name=large.jar")) {
      server.post(route, BodyPublishers.ofByteArray(large)).isRefused(413, "--max-upload");
      server
          .post(route, BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(large)))
          .isRefused(413, "--max-upload");
    }
    try (Stream<Path> files = Files.walk(workspace)) {
      assertEquals(List.of(), files.filter(file -> file.toString().contains("large")).toList());
    }
    assertEquals(
        10_000,
        Files.size(workspace.resolve(server.upload("fits.csv", "x".repeat(10_000)).path())));
  }

  @Test
  void aMalformedRequestGetsASentence() {
    for (String body : List.of("", "{", "[]", "{} {}", "{\"a\":".repeat(5000))) {
      server.post("/api/jobs", BodyPublishers.ofString(body)).isRefused(400, "JSON");
    }
    server.post("/api/jobs", Map.of("network", List.of(1))).isRefused(400, "network must be");
    server.send("PUT", "/api/jobs").isRefused(405, "does not take PUT");
  }

  @Test
  void usersTextsAndFilesNeverArriveAsMarkup() {
    String path = server.upload("marked.json", Served.MARKED_UP).path();
    Answer network = server.get("/api/network?path=" + path);
    assertEquals(Served.MARKUP, at(network.json(), "nodes.id.0").getAsString());
    for (Answer answer : List.of(network, server.get("/api/file?path=" + encode(Served.MARKUP)))) {
      assertEquals("application/json", answer.header("Content-Type"));
      assertFalse(answer.text().contains("<"), answer::text);
    }
    for (Answer file :
        List.of(
            server.get("/api/file?path=" + server.upload("page.html", Served.MARKUP).path()),
            server.post("/api/export", Map.of("path", path, "format", "svg")))) {
      assertEquals("application/octet-stream", file.header("Content-Type"));
      assertTrue(file.header("Content-Disposition").startsWith("attachment;"));
    }
  }
}
