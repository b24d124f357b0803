package org.venation.launcher.host;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.venation.api.solve.Optimizer;

/** Packs classes of these tests into a third party's bundle. */
final class TestBundle {
  private final String name;
  private final Manifest manifest = new Manifest();
  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  TestBundle(String name) {
    this.name = name;
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    header("Bundle-ManifestVersion", "2");
    header("Bundle-SymbolicName", name);
    header(
        "Import-Package",
        "org.venation.model,org.venation.api,org.venation.api.eigen,org.venation.api.solve,org.osgi.framework");
  }

  TestBundle header(String key, String value) {
    manifest.getMainAttributes().putValue(key, value);
    return this;
  }

  TestBundle with(Class<?> type) throws IOException {
    String path = type.getName().replace('.', '/') + ".class";
    try (InputStream code = type.getClassLoader().getResourceAsStream(path)) {
      entries.put(path, code.readAllBytes());
    }
    return this;
  }

  /** Adds an optimizer as a component, with more of the component's XML if any. */
  TestBundle optimizer(Class<? extends Optimizer> type, String moreXml) throws IOException {
    return component(type, Optimizer.class, moreXml);
  }

  <T> TestBundle component(Class<? extends T> type, Class<T> service, String moreXml)
      throws IOException {
    String xml =
        """
        <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="%s">
          <implementation class="%s"/>
          <service><provide interface="%s"/></service>%s
        </scr:component>
        """
            .formatted(name, type.getName(), service.getName(), moreXml);
    entries.put("OSGI-INF/component.xml", xml.getBytes(StandardCharsets.UTF_8));
    return header("Service-Component", "OSGI-INF/component.xml").with(type);
  }

  /** Writes NAME.jar into a folder. */
  Path writeTo(Path folder) throws IOException {
    Path file = folder.resolve(name + ".jar");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
    return file;
  }
}
