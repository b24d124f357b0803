package org.venation.api.run;

import java.util.List;

/**
 * The outcome of recomputing a result.
 *
 * @param checks each claim and whether it holds
 */
public record Verification(List<Check> checks) {
  /**
   * One claim of a result.
   *
   * @param subject the claim's key in the result file
   * @param holds whether it is true
   * @param detail what was recomputed, in a clause
   */
  public record Check(String subject, boolean holds, String detail) {}

  /** Whether every claim holds. */
  public boolean holds() {
    return checks.stream().allMatch(Check::holds);
  }
}
