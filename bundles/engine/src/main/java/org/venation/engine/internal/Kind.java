package org.venation.engine.internal;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.venation.api.Contribution;
import org.venation.api.PluginException;
import org.venation.model.InputException;
import org.venation.model.Place;

/** The extension points that the engine calls: how each is found by id, named and guarded. */
enum Kind {
  FUNCTIONAL("functional", "functional"),
  OPTIMIZER("optimizer", "optimizer"),
  EIGEN("eigen", "eigen-backend"),
  ANALYSIS("analysis", "analysis");

  private final String key;
  private final String noun;

  Kind(String key, String noun) {
    this.key = key;
    this.noun = noun;
  }

  /** The id of a contribution, or its class's name if it is too faulty to give one. */
  static String idOf(Contribution contribution) {
    try {
      return Objects.requireNonNull(contribution.id());
    } catch (RuntimeException | LinkageError e) {
      return contribution.getClass().getName();
    }
  }

  static <T extends Contribution> Optional<T> byId(List<T> installed, String id) {
    for (T contribution : installed) {
      if (idOf(contribution).equals(id)) {
        return Optional.of(contribution);
      }
    }
    return Optional.empty();
  }

  /** The contribution with an id, or an error that says where to get it or what there is. */
  <T extends Contribution> T find(Services services, List<T> installed, String id) {
    Optional<T> found = byId(installed, id);
    if (found.isPresent()) {
      return found.get();
    }
    String providers = providers(services, Map.of("id", id));
    String others = installed.stream().map(Kind::idOf).sorted().collect(Collectors.joining(", "));
    throw new InputException(
        "No "
            + noun
            + " '"
            + id
            + "' is installed"
            + (providers.isEmpty() ? "." : "; " + providers + " it.")
            + (others.isEmpty() ? "" : " Installed are: " + others + "."));
  }

  /** "a provides" or "a and b provide", for the absent bundles that meet a need; else empty. */
  String providers(Services services, Map<String, String> need) {
    List<String> bundles = services.absentProviders(key, need);
    return bundles.isEmpty()
        ? ""
        : String.join(" and ", bundles) + (bundles.size() == 1 ? " provides" : " each provide");
  }

  /** As in "The optimizer 'flow'". */
  String name(Contribution contribution) {
    return "The " + noun + " '" + idOf(contribution) + "'";
  }

  /** The failure of a contribution that broke its contract by a deed such as "returned NaN". */
  PluginException fault(Contribution contribution, String deed) {
    return new PluginException(name(contribution) + " " + deed + ".", null);
  }

  /**
   * What to throw for something that came out of a contribution. The engine's own signals, and
   * errors that already name their cause, pass through it unchanged.
   */
  RuntimeException blame(Contribution contribution, Throwable thrown) {
    if (thrown instanceof InputException
        || thrown instanceof PluginException
        || thrown instanceof Halt) {
      return (RuntimeException) thrown;
    }
    if (thrown.getCause() instanceof PluginException || thrown.getCause() instanceof Halt) {
      return (RuntimeException) thrown.getCause();
    }
    if (thrown instanceof OutOfMemoryError) {
      return new InputException(
          Place.NOWHERE,
          name(contribution) + " ran out of memory. " + Memory.remedy(2.0 * Memory.limit()),
          thrown);
    }
    return new PluginException(name(contribution) + " failed: " + thrown, thrown);
  }
}
