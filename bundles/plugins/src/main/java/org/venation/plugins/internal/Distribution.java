package org.venation.plugins.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;

/** Venation's own bundles as files, whether they were launched or not. */
final class Distribution {
  static final String PROVIDES = "Venation-Provides";

  /** How the location of a bundle that the launcher installed begins. */
  private static final String IN_PLACE = "reference:";

  private final BundleContext context;

  Distribution(BundleContext context) {
    this.context = context;
  }

  /** Whether a bundle came from elsewhere. */
  static boolean isAdded(Bundle bundle) {
    return bundle.getBundleId() != 0 && !bundle.getLocation().startsWith(IN_PLACE);
  }

  /** What users call a bundle: its file's name in the distribution, or else its symbolic name. */
  static String name(Bundle bundle) {
    String location = bundle.getLocation();
    return location.startsWith(IN_PLACE)
        ? stem(location.substring(location.lastIndexOf('/') + 1))
        : String.valueOf(bundle.getSymbolicName());
  }

  /** Whether others rest on a bundle, which is so for all of ours that contribute nothing. */
  static boolean isEssential(Bundle bundle) {
    String provides = bundle.getHeaders("").get(PROVIDES);
    return !isAdded(bundle)
        && (provides == null || provides.isBlank() || name(bundle).startsWith("ui-"));
  }

  Path home() {
    return Path.of(context.getProperty("venation.home"));
  }

  /** The location to install one of our bundles from, if there is one of that name. */
  Optional<String> location(String name) {
    return names().contains(name) ? Optional.of(IN_PLACE + jar(name).toUri()) : Optional.empty();
  }

  /** The bundles that are not running and whose header offers a kind that matches a need. */
  List<String> absentProviders(String kind, Map<String, String> need) {
    Pattern clause = Pattern.compile("(?:^|,)\\s*" + Pattern.quote(kind) + ";filter=\"([^\"]*)\"");
    List<String> providers = new ArrayList<>();
    for (String name : absent()) {
      Matcher filter = clause.matcher(header(name, PROVIDES));
      try {
        if (filter.find() && context.createFilter(filter.group(1)).matches(need)) {
          providers.add(name);
        }
      } catch (InvalidSyntaxException e) {
        throw new IllegalStateException(name + " has a malformed " + PROVIDES, e);
      }
    }
    return providers;
  }

  /** The bundle that is not running and would export a package, if there is one. */
  Optional<String> absentExporter(String packageName) {
    return absentWith(Constants.EXPORT_PACKAGE, "(^|,)" + Pattern.quote(packageName) + ";");
  }

  /** The bundle that is not running and would offer a service, if there is one. */
  Optional<String> absentOfferer(String service) {
    return absentWith(Constants.PROVIDE_CAPABILITY, "[\",]" + Pattern.quote(service) + "[\",]");
  }

  private Optional<String> absentWith(String key, String regex) {
    Pattern clause = Pattern.compile(regex);
    return absent().stream().filter(name -> clause.matcher(header(name, key)).find()).findFirst();
  }

  private List<String> absent() {
    List<String> absent = names();
    for (Bundle bundle : context.getBundles()) {
      if (bundle.getState() == Bundle.ACTIVE) {
        absent.remove(name(bundle));
      }
    }
    return absent;
  }

  private List<String> names() {
    File[] files = home().resolve("bundles").toFile().listFiles();
    List<String> names = new ArrayList<>();
    for (File file : files == null ? new File[0] : files) {
      if (file.getName().endsWith(".jar")) {
        names.add(stem(file.getName()));
      }
    }
    Collections.sort(names);
    return names;
  }

  private Path jar(String name) {
    return home().resolve("bundles").resolve(name + ".jar");
  }

  private String header(String name, String key) {
    try (JarFile file = new JarFile(jar(name).toFile(), false)) {
      Attributes headers = file.getManifest().getMainAttributes();
      return Objects.requireNonNullElse(headers.getValue(key), "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String stem(String fileName) {
    return fileName.substring(0, fileName.length() - ".jar".length());
  }
}
