package org.venation.launcher.web;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Prints the timings of docs/web.md. It runs only when it is named with {@code -Dtest}. */
class PageBenchmark {
  /** Times a step, which is given its number, up to the frame after it. */
  private static final String TIMING =
      """
      (async () => {
        const editor = document.querySelector(".editor .network");
        const frame = () => new Promise(requestAnimationFrame);
        const times = [];
        for (let step = 0; step < 100; step++) {
          const start = performance.now();
          %s
          await frame();
          times.push(performance.now() - start);
        }
        times.sort((a, b) => a - b);
        return `median ${times[50].toFixed(0)} ms, 9 in 10 within ${times[89].toFixed(0)} ms`;
      })()
      """;

  private static final String SLIDER =
      """
      const [slider, shown] = [document.querySelector("[name=mu-share]"), editor.dataset.shows];
      slider.value = step + 0.5;
      slider.dispatchEvent(new Event("input"));
      while (editor.dataset.shows === shown) await frame();
      """;

  private static final String PAN =
      "editor.dispatchEvent(new KeyboardEvent('keydown', {key: step & 2 ? 'ArrowLeft' :"
          + " 'ArrowRight'}));";

  private static final String HOVER =
      "editor.dispatchEvent(new PointerEvent('pointermove', {clientX: 480 + 3 * step, clientY:"
          + " 270}));";

  /** A change of size is what makes the editor paint everything at once. */
  private static final String REPAINT =
      """
      const width = editor.firstChild.width;
      editor.style.marginRight = step & 1 ? "" : "1px";
      while (editor.firstChild.width === width) await frame();
      """;

  @Test
  void timeTheSliderAndALargeNetwork(@TempDir Path folder) throws Exception {
    ProcessBuilder process = Served.on(folder.resolve("workspace"));
    process.environment().remove("VENATION_JAVA_OPTS");
    try (Served server = new Served(process);
        Chromium page = new Chromium(folder.resolve("downloads"))) {
      String large =
          server.post("/api/generate", Map.of("generator", "leaf", "size", 10_200)).path();
      page.visit(server.url.toString());
      page.click(".tree [data-key='samples/leaf-122.json']");
      page.sees(".mu-slider", "μ = ");
      time(page, "slider on leaf-122", SLIDER);
      page.click(".tree [data-key='" + large + "']");
      page.finds("[data-shows='" + large + "']");
      System.out.println(page.text("#status-size"));
      time(page, "repaint", REPAINT);
      time(page, "hover", HOVER);
      time(page, "pan", PAN);
      assertEquals(List.of(), page.complaints());
    }
  }

  private static void time(Chromium page, String name, String step) {
    System.out.println(name + ": " + page.evaluate(TIMING.formatted(step)));
  }
}
