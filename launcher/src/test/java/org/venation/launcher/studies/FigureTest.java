package org.venation.launcher.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venation.launcher.Embedded;
import org.venation.launcher.Launched;
import org.venation.launcher.Outcome;

/** Figures from the real bundle, which carries PDFBox and its font inside. */
class FigureTest {
  @TempDir Path folder;

  private String file(String name) {
    return folder.resolve(name).toString();
  }

  @Test
  void everyFormatIsTheSameWithoutFontsAndInAnotherLocale() throws Exception {
    try (Embedded venation = Embedded.start()) {
      Sweeps.succeeded(
          venation.run(
              "solve", Launched.sample("seven.json"), "--mu", "0.4", "-o", file("seven.json")));
      Sweeps.succeeded(venation.run(convert("usual")));
    }
    ProcessBuilder bare = Launched.builder(convert("bare"));
    bare.environment()
        .put(
            "FONTCONFIG_FILE",
            Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>").toString());
    bare.environment()
        .merge("VENATION_JAVA_OPTS", " -Duser.language=tr -Duser.country=TR", String::concat);
    Outcome outcome = Sweeps.succeeded(Launched.run(bare));
    assertEquals("", outcome.err());
    for (String extension : List.of(".svg", ".png", ".pdf")) {
      assertEquals(
          -1,
          Files.mismatch(folder.resolve("usual" + extension), folder.resolve("bare" + extension)),
          extension);
    }
    assertTrue(Files.readString(folder.resolve("bare.svg")).contains("If the edge is lost"));
  }

  private String[] convert(String name) {
    return new String[] {
      "convert",
      file("seven.json"),
      "--color",
      "damage",
      "--dpi",
      "72",
      "-o",
      file(name + ".svg"),
      "-o",
      file(name + ".png"),
      "-o",
      file(name + ".pdf")
    };
  }
}
