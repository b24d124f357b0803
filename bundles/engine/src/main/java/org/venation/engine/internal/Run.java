package org.venation.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.venation.api.Contribution;
import org.venation.api.Monitor;
import org.venation.api.Option;
import org.venation.api.Progress;
import org.venation.api.Settings;
import org.venation.api.run.Engine;
import org.venation.api.run.Origin;
import org.venation.api.run.RunOptions;
import org.venation.api.run.RunRecord;
import org.venation.api.solve.Functional;
import org.venation.api.solve.Objective;
import org.venation.api.solve.Parameters;
import org.venation.model.Network;
import org.venation.model.Note;
import org.venation.model.Place;
import org.venation.numerics.Kirchhoff;

/** What one call of the engine shares: its settings, its clock, its handles and its record. */
final class Run {
  private final Services services;
  private final Settings settings;
  private final Monitor monitor;
  private final ServiceOptions options;
  private final SwappableSpectra spectra;
  private final long startNanos = System.nanoTime();
  private final long limitNanos;
  private final List<Contribution> chosen = new CopyOnWriteArrayList<>();
  private final Set<Contribution> helpers = ConcurrentHashMap.newKeySet();
  private final Map<String, Long> iterationsByPhase = new ConcurrentHashMap<>();

  Run(Services services, BackendChoice backendChoice, Settings settings, Monitor monitor) {
    settings.check(RunOptions.ALL);
    this.services = services;
    this.settings = settings;
    this.monitor = monitor;
    options = new ServiceOptions(services, settings.all(RunOptions.SET));
    spectra =
        new SwappableSpectra(services, backendChoice, settings.get(RunOptions.EIGEN), options);
    limitNanos =
        settings.has(RunOptions.TIME_LIMIT)
            ? settings.get(RunOptions.TIME_LIMIT).toNanos()
            : Long.MAX_VALUE;
  }

  Services services() {
    return services;
  }

  Settings settings() {
    return settings;
  }

  Monitor monitor() {
    return monitor;
  }

  ServiceOptions options() {
    return options;
  }

  SwappableSpectra spectra() {
    return spectra;
  }

  double tolerance() {
    return settings.get(RunOptions.TOLERANCE);
  }

  int threads() {
    return settings.find(RunOptions.THREADS).orElse(Runtime.getRuntime().availableProcessors());
  }

  /** Why the run must end now, as a clause; empty while it may go on. */
  Optional<String> stopReason() {
    if (monitor.cancelled()) {
      return Optional.of("the run was cancelled");
    } else if (System.nanoTime() - startNanos > limitNanos) {
      return Optional.of(
          "the time limit of " + settings.text(RunOptions.TIME_LIMIT).orElse("") + " was reached");
    }
    return Optional.empty();
  }

  void note(Note.Severity severity, String text) {
    monitor.note(new Note(severity, Place.NOWHERE, text));
  }

  /** The objective of the functional that the parameters name. */
  Objective bind(Network network, Parameters parameters) {
    spectra.requireUsable(network.graph());
    Functional functional =
        Kind.FUNCTIONAL.find(services, services.functionals(), parameters.functional());
    choose(functional);
    return GuardedObjective.bind(functional, network, parameters, options.of(functional), spectra);
  }

  /** Records a service whose options are part of the result. */
  void choose(Contribution service) {
    chosen.add(service);
  }

  /** Records a service that only helped: it solved a subproblem, or lent its kernels. */
  void credit(Contribution service) {
    helpers.add(service);
  }

  void count(String optimizer, Progress progress) {
    iterationsByPhase.merge(optimizer + " " + progress.phase(), progress.iteration(), Math::max);
  }

  /** The services that a plain {@code --set} key may be meant for, beside some more. */
  List<Contribution> servicesBeside(List<? extends Contribution> more) {
    List<Contribution> all = new ArrayList<>(more);
    all.addAll(chosen);
    all.addAll(services.eigenBackends());
    return all;
  }

  RunRecord record(String optimizer, Origin origin) {
    Map<String, String> serviceOptions = new TreeMap<>();
    Map<String, String> bundles = new TreeMap<>();
    List<Contribution> used = new ArrayList<>(chosen);
    used.addAll(spectra.used());
    for (Contribution service : used) {
      serviceOptions.putAll(options.asUsed(service));
    }
    used.addAll(helpers);
    for (Contribution service : used) {
      addBundle(service.getClass(), bundles);
    }
    for (Class<?> part : List.of(Network.class, Engine.class, Kirchhoff.class, Run.class)) {
      addBundle(part, bundles);
    }
    return new RunRecord(
        optimizer,
        spectra.used().stream().map(Kind::idOf).distinct().toList(),
        optionsAsUsed(),
        serviceOptions,
        settings.get(RunOptions.SEED),
        iterationsByPhase.values().stream().mapToLong(Long::longValue).sum(),
        (System.nanoTime() - startNanos) / 1e9,
        bundles,
        origin);
  }

  private Map<String, String> optionsAsUsed() {
    Map<String, String> used = new TreeMap<>();
    for (Option<?> option : RunOptions.ALL) {
      if (!option.isRepeatable()) {
        settings.text(option).ifPresent(text -> used.put(option.key(), text));
      }
    }
    used.put(RunOptions.THREADS.key(), Integer.toString(threads()));
    return used;
  }

  private static void addBundle(Class<?> type, Map<String, String> bundles) {
    Bundle bundle = FrameworkUtil.getBundle(type);
    if (bundle != null) {
      bundles.put(bundle.getSymbolicName(), bundle.getVersion().toString());
    }
  }
}
