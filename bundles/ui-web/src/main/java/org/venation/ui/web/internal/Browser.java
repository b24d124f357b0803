package org.venation.ui.web.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;

/**
 * Opens the user's browser. Other users can read a command line, so the token is not on it: the
 * browser gets a file that only this user can read, and that leads on to the URL.
 */
final class Browser {
  private Browser() {}

  static void open(String url, Path page) throws IOException {
    Files.deleteIfExists(page);
    if (page.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createFile(
          page, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    }
    Files.writeString(
        page,
        "<!doctype html><meta http-equiv=\"refresh\" content=\"0;url="
            + url
            + "\"><title>Venation</title><a href=\""
            + url
            + "\">Open the workbench</a>\n");
    List<String> command = new ArrayList<>(opener());
    command.add(page.toUri().toString());
    new ProcessBuilder(command)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start()
        .getOutputStream()
        .close();
  }

  private static List<String> opener() {
    String system = System.getProperty("os.name", "");
    if (system.startsWith("Windows")) {
      return List.of("rundll32", "url.dll,FileProtocolHandler");
    }
    return List.of(system.startsWith("Mac") ? "open" : "xdg-open");
  }
}
