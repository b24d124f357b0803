package org.venation.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Random;

/** The framework's folder for this process alone: Felix can't share one between processes. */
record Cache(Path folder) {
  /** Makes the folder. {@code Files.createTempDirectory} would first start a secure generator. */
  static Cache create() {
    Path temporary = Path.of(System.getProperty("java.io.tmpdir")).toAbsolutePath();
    Path folder = temporary.resolve("venation-" + Long.toHexString(new Random().nextLong() >>> 1));
    try {
      if (FileSystems.getDefault().supportedFileAttributeViews().contains("posix")) {
        Files.createDirectory(
            folder,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      } else {
        Files.createDirectory(folder);
      }
    } catch (IOException e) {
      throw new LaunchException(
          temporary + ": no temporary folder can be made here. Set TMPDIR to a writable folder.",
          e);
    }
    return new Cache(folder);
  }

  /** Removes what can be removed. */
  void delete() {
    delete(folder.toFile());
  }

  private static void delete(File file) {
    if (!file.delete() && !Files.isSymbolicLink(file.toPath())) {
      File[] children = file.listFiles();
      for (File child : children == null ? new File[0] : children) {
        delete(child);
      }
      file.delete();
    }
  }
}
