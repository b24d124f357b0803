package org.venation.format.epanet.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;

/** The sections of an input file that matter here. */
enum Section {
  TITLE,
  JUNCTIONS,
  RESERVOIRS,
  TANKS,
  PIPES,
  PUMPS,
  VALVES,
  DEMANDS,
  OPTIONS,
  COORDINATES,
  VERTICES,
  BACKDROP,
  END,
  /** A section of SWMM, whose files have the same extension and also have junctions. */
  CONDUITS,
  /** A section of EPANET about time, water quality, energy or reports. */
  OTHER,
  UNKNOWN;

  private static final List<String> OTHERS =
      List.of(
          "CONTROLS",
          "CURVES",
          "EMITTERS",
          "ENERGY",
          "LABELS",
          "LEAKAGE",
          "MIXING",
          "PATTERNS",
          "QUALITY",
          "REACTIONS",
          "REPORT",
          "ROUGHNESS",
          "RULES",
          "SOURCES",
          "STATUS",
          "TAGS",
          "TIMES");

  /**
   * The section of a heading without its brackets. Like EPANET, it takes the first four letters.
   */
  static Section of(String heading) {
    String name = heading.strip().toUpperCase(Locale.ROOT);
    Predicate<String> fits =
        full -> full.equals(name) || (name.length() >= 4 && full.startsWith(name));
    for (Section section : values()) {
      if (section.compareTo(OTHER) < 0 && fits.test(section.name())) {
        return section;
      }
    }
    return OTHERS.stream().anyMatch(fits) ? OTHER : UNKNOWN;
  }
}
