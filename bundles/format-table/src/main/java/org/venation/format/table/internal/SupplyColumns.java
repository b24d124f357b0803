package org.venation.format.table.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.venation.model.Place;

/** Finds the load cases among the columns of a node table: supply_peak, night demand, supply2. */
final class SupplyColumns {
  private static final Pattern LEADING =
      Pattern.compile(
          "(supply|demand)(?![a-z:])[\\s_.(\\[-]*+(.*)", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
  private static final Pattern TRAILING =
      Pattern.compile("([^:]*)[\\s_.-](supply|demand)", Pattern.CASE_INSENSITIVE);

  private record Supply(String kind, String label) {}

  private SupplyColumns() {}

  static boolean isOne(String name) {
    return parse(name).isPresent();
  }

  private static Optional<Supply> parse(String name) {
    Matcher leading = LEADING.matcher(name);
    if (leading.matches()) {
      String label = leading.group(2).replaceFirst("[)\\]]$", "");
      return Optional.of(new Supply(leading.group(1).toLowerCase(Locale.ROOT), label));
    }
    Matcher trailing = TRAILING.matcher(name);
    return trailing.matches()
        ? Optional.of(new Supply(trailing.group(2).toLowerCase(Locale.ROOT), trailing.group(1)))
        : Optional.empty();
  }

  /** The names with each supply column as the draft knows it: supply, or supply:LABEL. */
  static List<String> standardNames(List<String> names, Place place) {
    long cases =
        names.stream().flatMap(name -> parse(name).stream()).map(Supply::label).distinct().count();
    Set<Supply> seen = new HashSet<>();
    List<String> standard = new ArrayList<>();
    for (String name : names) {
      Supply supply = parse(name).orElse(null);
      if (supply == null) {
        standard.add(name);
      } else if (!seen.add(supply)) {
        throw Header.twice(name, place);
      } else if (cases == 1) {
        standard.add(supply.kind);
      } else {
        standard.add(supply.kind + ":" + (supply.label.isEmpty() ? "supply" : supply.label));
      }
    }
    return standard;
  }
}
