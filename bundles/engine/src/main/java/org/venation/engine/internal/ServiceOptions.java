package org.venation.engine.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.venation.api.Contribution;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.model.InputException;

/**
 * The values of {@code --set}. A plain KEY goes to each chosen service that declares it; ID.KEY
 * goes to that service alone, and also reaches one that only solves subproblems.
 */
final class ServiceOptions {
  private final Services services;
  private final Map<String, List<String>> values = new LinkedHashMap<>();

  ServiceOptions(Services services, List<String> assignments) {
    this.services = services;
    for (String assignment : assignments) {
      int split = assignment.indexOf('=');
      if (split < 1) {
        throw new InputException("--set takes KEY=VALUE, not '" + assignment + "'.");
      }
      values
          .computeIfAbsent(assignment.substring(0, split).strip(), key -> new ArrayList<>())
          .add(assignment.substring(split + 1));
    }
  }

  /** The values for a chosen service. */
  Settings of(Contribution service) {
    return collect(service, true);
  }

  /** The values that name a service outright. */
  Settings addressedTo(Contribution service) {
    return collect(service, false);
  }

  private Settings collect(Contribution service, boolean plainKeys) {
    if (values.isEmpty()) {
      return Settings.NONE;
    }
    Settings settings = Settings.NONE;
    for (Option<?> option : service.options()) {
      List<String> given = values.get(qualified(service, option));
      if (given == null && plainKeys) {
        given = values.get(option.key());
      }
      if (given != null) {
        settings = settings.with(option.key(), given);
      }
    }
    settings.check(service.options());
    return settings;
  }

  private static String qualified(Contribution service, Option<?> option) {
    return Kind.idOf(service) + "." + option.key();
  }

  /** Every option of a service as it is used, defaults included, by its qualified key. */
  Map<String, String> asUsed(Contribution service) {
    Settings settings = of(service);
    Map<String, String> used = new TreeMap<>();
    for (Option<?> option : service.options()) {
      settings.text(option).ifPresent(text -> used.put(qualified(service, option), text));
    }
    return used;
  }

  /** Refuses a key that would have no effect, and a value that its option can't read. */
  void requireAllUsed(List<Contribution> chosen) {
    for (String key : values.keySet()) {
      List<Contribution> owners = installed().filter(service -> declares(service, key)).toList();
      if (owners.isEmpty() || (!key.contains(".") && Collections.disjoint(owners, chosen))) {
        throw unused(key, owners, chosen);
      }
      owners.forEach(owner -> collect(owner, chosen.contains(owner)));
    }
  }

  private Stream<Contribution> installed() {
    return Stream.<List<? extends Contribution>>of(
            services.functionals(),
            services.optimizers(),
            services.eigenBackends(),
            services.analyses())
        .flatMap(List::stream);
  }

  private static boolean declares(Contribution service, String key) {
    try {
      return service.options().stream()
          .anyMatch(option -> option.key().equals(key) || qualified(service, option).equals(key));
    } catch (RuntimeException | LinkageError e) {
      return false; // A faulty bystander must not fail this run.
    }
  }

  private static InputException unused(
      String key, List<Contribution> owners, List<Contribution> chosen) {
    String offered =
        chosen.stream()
            .flatMap(service -> service.options().stream())
            .map(Option::key)
            .distinct()
            .collect(Collectors.joining(", "));
    String ids = chosen.stream().map(Kind::idOf).distinct().collect(Collectors.joining(", "));
    String remedy =
        !owners.isEmpty()
            ? "It belongs to "
                + owners.stream().map(Kind::idOf).sorted().collect(Collectors.joining(" and "))
                + "; choose that, or leave it out."
            : offered.isEmpty() ? "They have no options." : "Their options are: " + offered + ".";
    return new InputException(
        "--set " + key + ": none of the chosen services (" + ids + ") has that option. " + remedy);
  }
}
