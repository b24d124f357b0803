package org.venation.plugins.internal;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.UnsatisfiedReferenceDTO;
import org.venation.api.Contribution;
import org.venation.api.host.Extension;

/**
 * What a started bundle contributes, and what it fails to.
 *
 * @param extensions the contributions that work
 * @param problems a sentence for each component that lacks a service or fails
 */
record Services(List<Extension> extensions, Set<String> problems) {
  /** The extension points whose name is not just that of their interface. */
  private static final Map<String, String> POINTS =
      Map.of(
          "EigenBackend", "eigen",
          "DenseKernels", "kernels",
          "SweepExecutor", "executor",
          "WebView", "view");

  /** Creates a bundle's contributions, which is the only way to learn whether they work. */
  static Services of(Bundle bundle, BundleContext context, ServiceComponentRuntime runtime) {
    Services services = new Services(new ArrayList<>(), new LinkedHashSet<>());
    ServiceReference<?>[] references = bundle.getRegisteredServices();
    boolean allCreated = true;
    for (ServiceReference<?> reference :
        references == null ? new ServiceReference<?>[0] : references) {
      for (String type : (String[]) reference.getProperty(Constants.OBJECTCLASS)) {
        if (isExtensionPoint(type)) {
          allCreated &= services.read(type, reference, bundle, context);
        }
      }
    }
    for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {
      for (ComponentConfigurationDTO state : runtime.getComponentConfigurationDTOs(component)) {
        services.explain(component, state, new Distribution(context));
      }
    }
    if (!allCreated && services.problems.isEmpty()) {
      services.problems.add("One of its contributions can't be created; --debug shows why.");
    }
    return services;
  }

  private static boolean isExtensionPoint(String type) {
    try {
      return type.startsWith("org.venation.api.")
          && Contribution.class.isAssignableFrom(
              Class.forName(type, false, Contribution.class.getClassLoader()));
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  private boolean read(
      String type, ServiceReference<?> reference, Bundle bundle, BundleContext context) {
    try {
      if (!(context.getService(reference) instanceof Contribution contribution)) {
        return false;
      }
      extensions.add(
          new Extension(
              POINTS.getOrDefault(simple(type), simple(type).toLowerCase(Locale.ROOT)),
              Objects.requireNonNull(contribution.id(), "id() returned null"),
              Objects.requireNonNull(contribution.description(), "description() returned null"),
              List.copyOf(contribution.options()),
              Distribution.name(bundle)));
    } catch (RuntimeException | LinkageError e) {
      problems.add("Its " + simple(type) + " can't describe itself: " + Installer.reason(e) + ".");
    } finally {
      context.ungetService(reference);
    }
    return true;
  }

  private void explain(
      ComponentDescriptionDTO component,
      ComponentConfigurationDTO state,
      Distribution distribution) {
    String subject = "Its component " + simple(component.implementationClass);
    if (state.state == ComponentConfigurationDTO.FAILED_ACTIVATION) {
      problems.add(subject + " failed: " + innermost(state.failure) + ".");
    }
    for (UnsatisfiedReferenceDTO missing : state.unsatisfiedReferences) {
      for (var reference : component.references) {
        if (reference.name.equals(missing.name)) {
          String target = missing.target == null ? "" : " " + missing.target;
          problems.add(
              "It needs the service "
                  + reference.interfaceName
                  + target
                  + distribution
                      .absentOfferer(reference.interfaceName)
                      .map(name -> "; the bundle " + name + " offers it, but is not running.")
                      .orElse("; no bundle offers it."));
        }
      }
    }
  }

  /** The line of a printed stack trace that names its innermost cause. */
  private static String innermost(String trace) {
    int cause = trace.lastIndexOf("\nCaused by: ");
    String rest = cause < 0 ? trace : trace.substring(cause + "\nCaused by: ".length());
    return rest.lines().findFirst().orElse("").replaceFirst("\\.$", "");
  }

  private static String simple(String className) {
    return className.substring(className.lastIndexOf('.') + 1);
  }
}
