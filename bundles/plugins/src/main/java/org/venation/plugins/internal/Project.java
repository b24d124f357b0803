package org.venation.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.venation.api.io.AtomicFile;
import org.venation.model.InputException;
import org.venation.model.Place;

/**
 * A new plugin's Maven project, filled in from the templates.
 *
 * @param kind optimizer, functional or eigen
 * @param id the contribution's id
 * @param home the distribution, whose jars the project is built against
 */
record Project(String kind, String id, Path home) {
  private static final Pattern PLACEHOLDER = Pattern.compile("@@([a-z]+)@@");

  /** The contribution's source file, within the project. */
  String source() {
    return "src/main/java/org/example/" + kind + "/" + className() + ".java";
  }

  /** The jar that the build makes, within the project. */
  String jar() {
    return "target/" + kind + "-" + id + ".jar";
  }

  /** Writes the project; an {@link InputException} if the folder is in use or can't be written. */
  void writeTo(Path folder) {
    Place place = Place.in(folder.toString());
    String[] present = folder.toFile().list();
    if (present == null ? Files.exists(folder) : present.length > 0) {
      throw new InputException(
          place, "this exists already. Give a new or an empty folder with -o.");
    }
    Map<String, String> templates =
        Map.of(
            "pom.xml",
            "pom.xml",
            "README.md",
            "README.md",
            ".gitignore",
            "gitignore",
            source(),
            kind + ".java",
            source().replace("/main/", "/test/").replace(".java", "Test.java"),
            "test.java");
    try {
      for (Map.Entry<String, String> entry : templates.entrySet()) {
        Path file = folder.resolve(entry.getKey());
        Files.createDirectories(file.resolveSibling(".").normalize().toAbsolutePath());
        AtomicFile.write(file, filled(entry.getValue()).getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new InputException(
          place, "the project can't be written here. Check the rights and the free space.", e);
    }
  }

  private String filled(String template) throws IOException {
    Map<String, String> values =
        Map.of(
            "kind",
            kind,
            "id",
            id,
            "class",
            className(),
            "type",
            type(),
            "accessor",
            kind.equals("eigen") ? "backend" : kind,
            "package",
            kind.equals("eigen") ? "eigen" : "solve",
            "jar",
            jar(),
            "home",
            home.toString().replace("&", "&amp;").replace("<", "&lt;"));
    try (InputStream stream =
        Project.class.getResourceAsStream("/templates/" + template + ".txt")) {
      String text = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
      return PLACEHOLDER
          .matcher(text)
          .replaceAll(
              match ->
                  Matcher.quoteReplacement(Objects.requireNonNull(values.get(match.group(1)))));
    }
  }

  private String type() {
    return kind.equals("eigen") ? "EigenBackend" : capitalised(kind);
  }

  private String className() {
    return Stream.of(id.split("-", -1)).map(Project::capitalised).collect(Collectors.joining())
        + type();
  }

  private static String capitalised(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
