package org.venation.ui.cli.internal;

import com.google.gson.GsonBuilder;

/** Prints the small reports that are not results. */
final class Json {
  private Json() {}

  /** Records, lists, maps and plain values as indented JSON. */
  static String pretty(Object report) {
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(report);
  }
}
