package org.venation.launcher.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.venation.api.web.WebView;

/** A third party's bundle, whose view is the example of docs/web-api.md. */
public final class CountView implements WebView, BundleActivator {
  private static final String MANIFEST =
      """
      Manifest-Version: 1.0
      Bundle-ManifestVersion: 2
      Bundle-SymbolicName: count
      Bundle-Activator: org.venation.launcher.web.CountView
      Import-Package: org.osgi.framework,org.venation.api.web
      """;

  static byte[] jar(Path manual) throws IOException {
    String module = Files.readString(manual).split("```js\n", 2)[1].split("```", 2)[0];
    String code = CountView.class.getName().replace('.', '/') + ".class";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream jar = new ZipOutputStream(bytes);
        InputStream compiled = CountView.class.getResourceAsStream("/" + code)) {
      jar.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
      jar.write(MANIFEST.getBytes(StandardCharsets.UTF_8));
      jar.putNextEntry(new ZipEntry("web/views/count/view.js"));
      jar.write(module.getBytes(StandardCharsets.UTF_8));
      jar.putNextEntry(new ZipEntry(code));
      compiled.transferTo(jar);
    }
    return bytes.toByteArray();
  }

  @Override
  public String id() {
    return "count";
  }

  @Override
  public String title() {
    return "Count";
  }

  @Override
  public String description() {
    return "Counts the nodes.";
  }

  @Override
  public void start(BundleContext context) {
    context.registerService(WebView.class, this, null);
  }

  @Override
  public void stop(BundleContext context) {}
}
