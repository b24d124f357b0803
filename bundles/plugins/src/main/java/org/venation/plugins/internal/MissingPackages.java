package org.venation.plugins.internal;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Says in plain words why a bundle can't resolve: what it wants, and what is there instead. */
final class MissingPackages {
  private static final String JAVA = "osgi.ee";

  private final BundleContext context;
  private final Distribution distribution;

  MissingPackages(BundleContext context, Distribution distribution) {
    this.context = context;
    this.distribution = distribution;
  }

  /** A sentence for each requirement that no working bundle meets. */
  List<String> of(Bundle bundle) {
    return unmet(bundle, new HashSet<>());
  }

  private List<String> unmet(Bundle bundle, Set<Bundle> asking) {
    BundleRevision revision = bundle.adapt(BundleRevision.class);
    if (revision == null || bundle.getState() != Bundle.INSTALLED || !asking.add(bundle)) {
      return List.of();
    }
    FrameworkWiring wiring = context.getBundle(0).adapt(FrameworkWiring.class);
    Set<String> sentences = new LinkedHashSet<>();
    for (BundleRequirement requirement : revision.getDeclaredRequirements(null)) {
      if (!isMandatory(requirement)) {
        continue;
      }
      List<Bundle> providers =
          wiring.findProviders(requirement).stream()
              .map(capability -> capability.getRevision().getBundle())
              .toList();
      if (providers.isEmpty()) {
        sentences.add(describe(requirement));
      } else if (providers.stream().noneMatch(provider -> unmet(provider, asking).isEmpty())) {
        sentences.add("It needs " + Distribution.name(providers.get(0)) + ", which can't start.");
      }
    }
    asking.remove(bundle);
    return List.copyOf(sentences);
  }

  private static boolean isMandatory(BundleRequirement requirement) {
    Map<String, String> directives = requirement.getDirectives();
    return directives.getOrDefault("resolution", "mandatory").equals("mandatory")
        && directives.getOrDefault("effective", "resolve").equals("resolve");
  }

  private String describe(BundleRequirement requirement) {
    String namespace = requirement.getNamespace();
    String filter = requirement.getDirectives().getOrDefault("filter", "");
    if (namespace.equals(JAVA)) {
      return "It needs Java "
          + find("\\(version=(\\d+)", filter).orElse(filter)
          + ", and this is Java "
          + Runtime.version().feature()
          + ".";
    }
    Optional<String> name = find("\\(" + Pattern.quote(namespace) + "=([^)]+)\\)", filter);
    if (name.isEmpty()) {
      return "It needs " + namespace + " " + filter + ", which no bundle provides.";
    }
    String kind =
        switch (namespace) {
          case BundleRevision.PACKAGE_NAMESPACE -> "package";
          case BundleRevision.BUNDLE_NAMESPACE, BundleRevision.HOST_NAMESPACE -> "bundle";
          default -> namespace;
        };
    return "It needs the "
        + kind
        + " "
        + name.get()
        + wanted(filter)
        + present(namespace, name.get());
  }

  private static String wanted(String filter) {
    Optional<String> least = find("(?<!!)\\((?:bundle-)?version>=([^)]+)\\)", filter);
    Optional<String> below = find("!\\((?:bundle-)?version>=([^)]+)\\)", filter);
    return least.map(version -> " in version " + version + " or later").orElse("")
        + below.map(version -> " but below " + version).orElse("");
  }

  private String present(String namespace, String name) {
    Set<String> offers = new LinkedHashSet<>();
    for (Bundle bundle : context.getBundles()) {
      BundleRevision revision = bundle.adapt(BundleRevision.class);
      for (BundleCapability capability : revision.getDeclaredCapabilities(namespace)) {
        Map<String, Object> attributes = capability.getAttributes();
        if (name.equals(attributes.get(namespace))) {
          Object version = attributes.getOrDefault("version", bundle.getVersion());
          offers.add(Distribution.name(bundle) + " has " + version);
        }
      }
    }
    if (!offers.isEmpty()) {
      return "; " + String.join(" and ", offers) + ".";
    }
    return distribution
        .absentExporter(name)
        .map(absent -> "; " + absent + " has it, but was not launched.")
        .orElse("; no bundle has it. Add one that does, with --bundle or as a dropin.");
  }

  private static Optional<String> find(String regex, String text) {
    Matcher matcher = Pattern.compile(regex).matcher(text);
    return matcher.find() ? Optional.of(matcher.group(1)) : Optional.empty();
  }
}
