package org.venation.launcher.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.venation.launcher.web.Served.at;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.venation.launcher.Launched;

/** The workbench as its user meets it, in a real browser. */
@EnabledIf(value = "isWanted", disabledReason = "chromium and chromedriver are not on the PATH")
class BrowserTest {
  private static final String CANVAS = ".editor .network";

  /** The pixels from the canvas's middle down to the base of triangle-1, and along it to an end. */
  private static final int BASE = 92;

  private static final int CORNER = 106;

  @TempDir static Path folder;
  private static Path workspace;
  private static Served server;
  private static Chromium page;

  static boolean isWanted() {
    if (Chromium.isInstalled() || "true".equals(System.getenv("VENATION_REQUIRE_BROWSER"))) {
      return true;
    }
    System.err.println(
        "Skipping the browser tests: chromium and chromedriver are not on the PATH.");
    return false;
  }

  @BeforeAll
  static void start() throws Exception {
    assertTrue(Chromium.isInstalled(), "chromium and chromedriver are required; see .ci/web");
    workspace = folder.resolve("workspace");
    server = new Served(workspace);
    page = new Chromium(folder.resolve("downloads"));
  }

  @AfterAll
  static void stop() throws Exception {
    for (AutoCloseable started : new AutoCloseable[] {server, page}) {
      if (started != null) {
        started.close();
      }
    }
  }

  @BeforeEach
  void enter() {
    page.visit(server.url.toString());
    page.finds(".properties [name=gamma]");
    page.finds(".tree [data-key='samples/seven.json']");
  }

  /** The next test finds the page as on a first visit. */
  @AfterEach
  void leave() {
    server.get("/api/jobs").json().getAsJsonArray("jobs").asList().stream()
        .filter(job -> at(job, "outcome").isJsonNull())
        .forEach(job -> server.stop(job.getAsJsonObject()));
    page.finds("#status-activity:empty");
    page.loses("body[data-unsaved]");
    List<String> complaints = page.complaints();
    page.visit("about:blank");
    server.send("DELETE", "/api/jobs").json();
    server.ask("PUT", "/api/preferences", Map.of()).join().json();
    server.ask("PUT", "/api/eigen", Map.of("id", "auto")).join().json();
    assertEquals(List.of(), complaints);
  }

  private static void tab(String view) {
    page.click("[role=tab][data-key=" + view + "]");
  }

  private static void open(String path) {
    page.click(".tree [data-key='" + path + "']");
    page.finds(CANVAS + "[data-shows='" + path + "']");
  }

  private static void stepDownTo(String path) {
    for (int step = 0; !page.has(".tree [data-key='" + path + "']:focus"); step++) {
      assertTrue(step < 50, "the arrow key never reached " + path);
      page.press(Keys.ARROW_DOWN);
    }
  }

  private static void solve(String status) {
    page.click(".toolbar [data-key=Solve]");
    page.finds(".result[data-path^='runs/']");
    assertEquals(status, page.text(".result .badge"), () -> page.text(".result"));
  }

  private static String shownRun() {
    return (String) page.evaluate("document.querySelector('.result').dataset.path");
  }

  private static double objective() {
    return Double.parseDouble(page.text(".result dd"));
  }

  private static JsonElement saved(String path) throws IOException {
    return JsonParser.parseString(Files.readString(workspace.resolve(path)));
  }

  private static Object picture() {
    return page.evaluate("document.querySelector('" + CANVAS + " canvas').toDataURL()");
  }

  private static void upload(String name, String content) throws IOException {
    page.pick("#open-files", Files.writeString(folder.resolve(name), content));
  }

  @Test
  void opensASampleAndSolvesIt() throws IOException {
    open("samples/leaf-122.json");
    page.sees("#status-size", "122 nodes, 323 edges");
    Object candidates = picture();
    page.type("[name=mu]", "3");
    solve("optimal");
    page.finds(CANVAS + "[data-shows^='runs/']");
    assertNotEquals(candidates, picture());
    assertEquals(3, at(saved(shownRun()), "problem.mu").getAsDouble());
    assertEquals(at(saved(shownRun()), "objective").getAsDouble(), objective(), 1e-6);
    page.finds(".trace .chart-area[data-points]:not([data-points='0'])");
    assertEquals(
        List.of(1280L, 720L),
        page.evaluate(
            "[document.documentElement.scrollWidth, document.documentElement.scrollHeight]"));
  }

  @Test
  void theNetworkFollowsTheSliderWhileItIsHeld() {
    open("samples/leaf-122.json");
    page.pointAt("[name=mu-share]", -70, 0).click().perform();
    page.finds(CANVAS + "[data-shows^='previews/']");
    page.finds("#status-activity:empty");
    Object sparse = picture();
    assertTrue(objective() > 2);
    page.mouse().clickAndHold().moveByOffset(70, 0).moveByOffset(70, 0).perform();
    try {
      page.await("objective of a high μ", () -> objective() < 1.6);
      page.await("drawing of it", () -> page.has(CANVAS + "[data-shows='" + shownRun() + "']"));
      assertNotEquals(sparse, picture());
      page.sees(".result", "optimal");
    } finally {
      page.mouse().release().perform();
    }
  }

  @Test
  void editsACopyOfASampleAndUndoesThat() throws IOException {
    open("samples/triangle-2.json");
    page.click("[aria-label='Add nodes']");
    page.pointAt(CANVAS, -250, 100).click().perform();
    page.sees("#status-size", "4 nodes, 3 edges");
    String copy = page.text("#status-file");
    assertEquals(4, at(saved(copy), "nodes").getAsJsonArray().size());
    page.type(".inspector [name=supply]", "0.25" + Keys.ENTER);
    tab("table");
    page.sees(".grid [aria-selected=true]", "0.25");
    page.click("[aria-label=Undo]");
    page.click("[aria-label=Undo]");
    page.sees("#status-size", "3 nodes, 3 edges");
    assertEquals(3, at(saved(copy), "nodes").getAsJsonArray().size());
    page.click("[aria-label=Redo]");
    page.sees("#status-size", "4 nodes, 3 edges");
  }

  @Test
  void dragsJoinNodesAndMoveThem() throws IOException {
    open("samples/triangle-1.json");
    page.pointAt(CANVAS, 0, BASE).click().perform();
    page.click("[aria-label='Delete the selection']");
    page.sees("#status-size", "2 edges");
    page.click("[aria-label='Add edges']");
    page.pointAt(CANVAS, -CORNER, BASE)
        .clickAndHold()
        .moveByOffset(2 * CORNER, 0)
        .release()
        .perform();
    page.sees("#status-size", "3 edges");
    page.click("[aria-label='Select and move']");
    page.pointAt(CANVAS, -CORNER, BASE)
        .clickAndHold()
        .moveByOffset(-2 * CORNER, 0)
        .release()
        .perform();
    page.sees(".inspector", "Node 1");
    assertEquals(2, at(saved(page.text("#status-file")), "edges.2.length").getAsDouble(), 0.02);
  }

  @Test
  void theKeyboardAloneOpensEditsAndSolves() {
    page.press("1", Keys.ALT);
    page.finds(".tree :focus");
    stepDownTo("samples/triangle-1.json");
    page.press(Keys.ENTER);
    page.finds(CANVAS + "[data-shows='samples/triangle-1.json']");
    page.press("3", Keys.ALT);
    page.finds(CANVAS + ":focus");
    page.press(">");
    page.sees(".inspector", "Edge 1–2");
    page.press(Keys.DELETE);
    page.sees("#status-size", "3 nodes, 2 edges");
    page.press(Keys.ENTER, Keys.CONTROL);
    page.sees(".result", "optimal");
    assertEquals(4, objective(), 1e-6);
    page.press("z", Keys.CONTROL);
    page.sees("#status-size", "3 nodes, 3 edges");
    page.finds(".tree [data-key='" + page.text("#status-file") + "']");
    page.press("1", Keys.ALT);
    page.finds(".tree :focus");
    stepDownTo(page.text("#status-file"));
    page.press(Keys.F2);
    page.type("dialog [name=name]", "renamed" + Keys.ENTER);
    page.finds(".tree [data-key='networks/renamed.json']:focus");
  }

  @Test
  void aClickOnAnEdgeTellsWhatItsLossWouldDo() {
    open("samples/triangle-1.json");
    solve("optimal");
    page.finds(CANVAS + "[data-shows^='runs/']");
    page.pointAt(CANVAS, 0, BASE).click().perform();
    page.sees(".inspector .loss", "cut off 100% of the supply");
  }

  @Test
  void aBadFileIsRefusedWithItsLine() throws IOException {
    upload("pipes.csv", "source,target,length\na,b,1\nb,c,long\n");
    page.sees("dialog .alert", "long");
    page.click("dialog [data-key=Cancel]");
    page.sees(".problem", "long");
    page.click(".problem [data-key='pipes.csv:3']");
    page.sees("dialog [aria-current]", "b,c,long");
  }

  @Test
  void idsStayText() throws IOException {
    upload("marked.json", Served.MARKED_UP);
    page.sees(".problem", Served.MARKUP);
    page.click(".problem [data-key^='node ']");
    page.sees(".inspector", Served.MARKUP);
    tab("table");
    page.finds(".grid [aria-selected=true]");
    assertTrue(page.text(".grid").contains(Served.MARKUP));
    solve("optimal");
    assertFalse(page.has("img[src=x]"));
  }

  @Test
  void theTableShowsLongitudeAndLatitude() throws IOException {
    upload(
        "bay.geojson",
        """
        {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {}, "geometry":
          {"type": "LineString", "coordinates": [[-122.231417, 37.824371], [-122.230952, 37.82466]]}}]}
        """);
    page.sees("#status-size", "2 nodes, 1 edge");
    tab("table");
    page.choose("[name=rows]", "nodes");
    page.sees(".grid-head", "Longitude");
    page.sees(".grid-body", "-122.231417");
    page.sees(".grid-body", "37.82466");
  }

  @Test
  void exportsTheResultAsAFigure() throws IOException {
    open("samples/seven.json");
    solve("optimal");
    page.click(".toolbar [data-key='Export…']");
    page.choose("dialog [name=format]", "svg");
    page.click("dialog .primary");
    Path file = folder.resolve(shownRun().replace("runs/", "downloads/").replace(".json", ".svg"));
    page.await("download", () -> file.toFile().length() > 0);
    assertTrue(Files.readString(file).strip().endsWith("</svg>"));
  }

  @Test
  void aSweepIsChartedAndItsPointsShowTheirNetworks() {
    open("samples/seven.json");
    tab("study");
    page.type("[name=sweep-mu]", "0,0.1,0.2" + Keys.ENTER);
    page.sees(".study-head", "3 of 3 points");
    page.pointAt(".study-charts .pickable", 0, 0).click().perform();
    page.sees(".point-caption", "μ = 0.1");
    page.finds(".point .network[data-shows^='studies/']");
  }

  @Test
  void twoRunsAreCompared() {
    server.run(Map.of("network", "samples/triangle-1.json"));
    open("samples/triangle-1.json");
    page.type("[name=nu]", "4");
    solve("optimal");
    tab("compare");
    page.sees(".compare-figures", "+100%");
  }

  @Test
  void anInstalledOptimizerIsOfferedWithoutAReloadAndSolves() throws IOException {
    open("samples/seven.json");
    assertFalse(page.has("option[value=quasi-newton]"));
    tab("plugins");
    page.pick(
        "[data-view=plugins] [type=file]",
        Launched.HOME.resolve("samples/plugins/quasi-newton.jar"));
    page.click("dialog .primary");
    page.loses("dialog");
    page.choose("[name=optimizer]", "quasi-newton");
    page.type("[name='quasi-newton.memory']", "7");
    page.click(".toolbar [data-key=Solve]");
    page.sees(".result", "quasi-newton");
    assertTrue(at(saved(shownRun()), "run").toString().matches(".*memory\":\"?7.*"));
    page.click(".bundles [aria-label^='Remove'][aria-label$='newton']");
    page.click("dialog .primary");
    page.sees("[name=optimizer]", "quasi-newton (not installed)");
  }

  private static void installView() throws IOException {
    byte[] jar = CountView.jar(Launched.ROOT.resolve("docs/web-api.md"));
    server.post("/api/plugins?name=count.jar", BodyPublishers.ofByteArray(jar)).json();
  }

  private static void removeView() {
    server.send("DELETE", "/api/plugins/count").json();
    page.loses("[role=tab][data-key=count]");
  }

  @Test
  void aBundleAddsAViewAndTakesItAway() throws IOException {
    installView();
    tab("count");
    open("samples/seven.json");
    page.sees("[data-view=count]", "7 nodes");
    removeView();
  }

  @Test
  void theBackendIsSwappedInMidRun() throws IOException {
    open("samples/seven.json");
    page.type("[name=mu]", "0.2");
    page.choose("[name=optimizer]", "subgradient");
    page.choose("[name=eigen]", "dense");
    page.type("[name='subgradient.iterations']", "2e9");
    page.click(".toolbar [data-key=Solve]");
    page.finds(".trace .chart-area[data-points]:not([data-points='0'], [data-points='1'])");
    tab("plugins");
    page.choose("[name=backend]", "lanczos");
    page.sees("#status-backend", "lanczos");
    long swapped = iteration();
    page.await("further iterations", () -> iteration() > swapped + 1);
    page.click(".toolbar [data-key=Stop]");
    page.sees(".result", "dense, lanczos");
    assertEquals("stopped", at(saved(shownRun()), "status").getAsString());
  }

  private static long iteration() {
    List<JsonElement> jobs = server.get("/api/jobs").json().getAsJsonArray("jobs").asList();
    return at(jobs.get(jobs.size() - 1), "progress.iteration").getAsLong();
  }

  @Test
  void theWorkOutlivesARestart() throws Exception {
    page.click(".toolbar [data-key='New…']");
    page.type("dialog [name=name]", "kept" + Keys.ENTER);
    page.loses("dialog");
    page.type("[name=nu]", "9");
    solve("optimal");
    installView();
    page.loses("body[data-unsaved]");
    page.visit("about:blank");
    server.close();
    server = new Served(workspace);
    enter();
    page.sees("#status-file", "networks/kept.json");
    page.finds(".tree [data-key='runs/kept-run.json']");
    page.finds(CANVAS + "[data-shows='runs/kept-run.json']");
    assertEquals(6, objective(), 1e-6);
    assertEquals("9", page.evaluate("document.querySelector('[name=nu]').value"));
    page.finds("[role=tab][data-key=count]");
    removeView();
  }
}
