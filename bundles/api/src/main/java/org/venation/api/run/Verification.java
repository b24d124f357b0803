package org.venation.api.run;

import java.util.List;

/**
 * The outcome of recomputing a result.
 *
 * @param checks each claim and whether it holds
 * @param unchecked the keys of the result that were not recomputed
 */
public record Verification(List<Check> checks, List<String> unchecked) {
  /**
   * One claim of a result.
   *
   * @param subject the claim's key in the result file
   * @param holds whether it is true
   * @param detail what was recomputed, in a clause
   */
  public record Check(String subject, boolean holds, String detail) {}

  /** Whether every claim that was checked holds. */
  public boolean holds() {
    return checks.stream().allMatch(Check::holds);
  }
}
