package org.venation.model;

/** A remark on the input or on a run, as data, so that every front end can show it. */
public record Note(Severity severity, Place place, String text) {
  /** How much a note matters. */
  public enum Severity {
    /** How the input was understood. */
    INFO,
    /** Something was repaired or left out. */
    WARNING,
    /** The input was refused. */
    ERROR
  }

  /** The text with its place in front. */
  public String message() {
    return place.prefix(text);
  }
}
