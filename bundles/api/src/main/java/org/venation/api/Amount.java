package org.venation.api;

/**
 * A number that is given outright, or as a percentage of a limit that is known only later.
 *
 * @param value the number itself, or the percentage
 * @param percent whether it is a percentage
 */
public record Amount(double value, boolean percent) {
  @Override
  public String toString() {
    return Numbers.exact(value) + (percent ? "%" : "");
  }
}
