package org.venation.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.venation.api.PluginException;
import org.venation.api.Suitability;
import org.venation.api.eigen.EigenBackend;
import org.venation.api.eigen.EigenRequest;
import org.venation.api.eigen.Eigenpairs;
import org.venation.api.eigen.Spectra;
import org.venation.api.run.RunOptions;
import org.venation.model.Graph;
import org.venation.model.InputException;

/**
 * A run's handle for eigenvalues. It looks up the backend anew for every call: the one made active
 * since the run began, else the one that the run names, else the active one, else the most
 * suitable.
 */
final class SwappableSpectra implements Spectra {
  static final String NONE_LEFT = "no eigen-backend is left";

  private final Services services;
  private final BackendChoice active;
  private final BackendChoice.Choice activeAtStart;
  private final String named;
  private final ServiceOptions options;
  private final CopyOnWriteArrayList<EigenBackend> used = new CopyOnWriteArrayList<>();

  /** The backends of the run's start, kept so that the last design can be evaluated without any. */
  private final List<EigenBackend> reserve;

  SwappableSpectra(Services services, BackendChoice active, String named, ServiceOptions options) {
    this.services = services;
    this.active = active;
    this.activeAtStart = active.get();
    this.named = named;
    this.options = options;
    reserve = services.eigenBackends();
  }

  /** Refuses, before any work, a run that could get no eigenvalues of a graph. */
  void requireUsable(Graph graph) {
    if (!named.equals(RunOptions.AUTO)) {
      Kind.EIGEN.find(services, reserve, named);
    } else if (reserve.isEmpty()) {
      String providers = Kind.EIGEN.providers(services, Map.of("id", RunOptions.AUTO));
      throw new InputException(
          "No eigen-backend is installed"
              + (providers.isEmpty() ? "." : "; " + providers + " one."));
    }
    if (graph.nodeCount() > 1) {
      double[] ones = new double[graph.edgeCount()];
      Arrays.fill(ones, 1);
      choose(reserve, EigenRequest.of(graph, ones, 1));
    }
  }

  List<EigenBackend> used() {
    return List.copyOf(used);
  }

  @Override
  public Eigenpairs smallest(EigenRequest request) {
    while (true) {
      List<EigenBackend> installed = services.eigenBackends();
      if (installed.isEmpty()) {
        throw new Halt(NONE_LEFT);
      }
      EigenBackend backend = choose(installed, request);
      try {
        return ask(backend, request);
      } catch (PluginException e) {
        // A backend that was removed in mid-call may fail for that alone: ask the next.
        if (services.eigenBackends().contains(backend)) {
          throw e;
        }
      }
    }
  }

  /** Like {@link #smallest}, but it turns to a backend that was stopped when none is left. */
  Eigenpairs smallestAtAnyCost(EigenRequest request) {
    try {
      return smallest(request);
    } catch (Halt halt) {
      try {
        return ask(choose(used.isEmpty() ? reserve : used(), request), request);
      } catch (PluginException | InputException e) {
        throw halt;
      }
    }
  }

  private EigenBackend choose(List<EigenBackend> installed, EigenRequest request) {
    BackendChoice.Choice choice = active.get();
    boolean byName = choice == activeAtStart && !named.equals(RunOptions.AUTO);
    Optional<EigenBackend> wanted = Kind.byId(installed, byName ? named : choice.id());
    if (wanted.isPresent()) {
      Suitability suitability = suitability(wanted.get(), request);
      if (suitability.isSuitable() && Memory.fits(suitability)) {
        return wanted.get();
      } else if (byName) {
        throw refusal(wanted.get(), suitability);
      }
    }
    return mostSuitable(installed, request);
  }

  private static EigenBackend mostSuitable(List<EigenBackend> installed, EigenRequest request) {
    List<Candidate<EigenBackend>> candidates = new ArrayList<>();
    for (EigenBackend backend : installed) {
      try {
        candidates.add(new Candidate<>(backend, suitability(backend, request)));
      } catch (PluginException e) {
        candidates.add(new Candidate<>(backend, Suitability.refuse("it failed: " + e.getCause())));
      }
    }
    Collections.sort(candidates);
    for (Candidate<EigenBackend> candidate : candidates) {
      if (candidate.suitability().isSuitable() && Memory.fits(candidate.suitability())) {
        return candidate.service();
      }
    }
    throw refusal(candidates.get(0).service(), candidates.get(0).suitability());
  }

  private static InputException refusal(EigenBackend backend, Suitability suitability) {
    return suitability.isSuitable()
        ? Memory.refusal(Kind.EIGEN.name(backend), suitability)
        : new InputException(
            Kind.EIGEN.name(backend)
                + " can't serve this network: "
                + suitability.reason()
                + ". Choose another with --eigen.");
  }

  private static Suitability suitability(EigenBackend backend, EigenRequest request) {
    try {
      return Objects.requireNonNull(backend.suitability(request), "suitability is null");
    } catch (RuntimeException | Error e) {
      throw Kind.EIGEN.blame(backend, e);
    }
  }

  private Eigenpairs ask(EigenBackend backend, EigenRequest request) {
    checkRequest(request);
    try {
      Eigenpairs pairs = backend.smallest(request, options.of(backend));
      EigenpairCheck.flaw(request, pairs)
          .ifPresent(
              flaw -> {
                throw Kind.EIGEN.fault(backend, flaw);
              });
      used.addIfAbsent(backend);
      return pairs;
    } catch (RuntimeException | Error e) {
      throw Kind.EIGEN.blame(backend, e);
    }
  }

  /** A bad request is the caller's fault, and must not be blamed on the backend. */
  private static void checkRequest(EigenRequest request) {
    boolean valid =
        request.weights().length == request.graph().edgeCount()
            && request.count() > 0
            && request.count() < request.graph().nodeCount();
    for (double weight : request.weights()) {
      valid &= weight >= 0 && weight < Double.POSITIVE_INFINITY;
    }
    if (!valid) {
      throw new IllegalArgumentException(
          "eigenvalues were asked for with a wrong count, or with weights that are missing,"
              + " negative or not finite");
    }
  }
}
