package org.venation.plugins.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import org.osgi.framework.Constants;
import org.venation.model.InputException;
import org.venation.model.Place;

/**
 * A private copy of a user's jar that is known to be a whole bundle. The original may be changing
 * or half written, so it is the copy that is checked and installed.
 */
record BundleJar(Path copy, String symbolicName) implements AutoCloseable {
  /** Copies a jar into a folder; an {@link InputException} if it is not a whole bundle. */
  static BundleJar copyOf(Path jar, Path folder) throws IOException {
    Place place = Place.in(jar.toString());
    if (!Files.isRegularFile(jar) || !Files.isReadable(jar)) {
      throw new InputException(place, "there is no such jar to read. Check the path.");
    }
    Path copy = folder.resolve("incoming.jar");
    Files.copy(jar, copy, StandardCopyOption.REPLACE_EXISTING);
    try (JarFile file = new JarFile(copy.toFile(), false)) {
      Manifest manifest = file.getManifest();
      String header =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME);
      if (header == null) {
        throw new InputException(
            place,
            "this jar is not an OSGi bundle: its manifest has no Bundle-SymbolicName. 'venation"
                + " plugins new' writes a project that builds one.");
      }
      return new BundleJar(copy, header.split(";", -1)[0].strip());
    } catch (ZipException e) {
      throw new InputException(place, "this is not a whole jar. Copy or build it again.", e);
    }
  }

  @Override
  public void close() throws IOException {
    Files.deleteIfExists(copy);
  }
}
