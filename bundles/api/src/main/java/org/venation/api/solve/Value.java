package org.venation.api.solve;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * An objective at one design.
 *
 * @param total the value; +∞ where the design can't carry the supplies
 * @param parts the named terms that add up to it, in order
 */
public record Value(double total, Map<String, Double> parts) {
  /** The name of the pumping energy among the parts. */
  public static final String KINETIC = "kinetic";

  /** The name of the cost of upkeep among the parts. */
  public static final String METABOLIC = "metabolic";

  /** The name of the term −κ λ₂ among the parts. */
  public static final String REWARD = "reward";

  /** The value without terms. */
  public static final Value ZERO = new Value(0, Map.of());

  /** This value with one more term. */
  public Value plus(String name, double term) {
    Map<String, Double> more = new LinkedHashMap<>(parts);
    more.merge(name, term, Double::sum);
    return new Value(total + term, Collections.unmodifiableMap(more));
  }
}
