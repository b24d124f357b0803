package org.venation.api.host;

/**
 * A bundle at one moment.
 *
 * @param name what users call it: its name in the distribution, such as {@code optimizer-tree}, or
 *     the symbolic name of an added bundle
 * @param symbolicName its OSGi name; empty for a dropin that was refused
 * @param version its version; empty for a dropin that was refused
 * @param description what it is for; may be empty
 * @param state whether it works
 * @param problem why it failed or what it lacks, in sentences; empty if all is well
 * @param added whether a user added it, as opposed to the distribution
 * @param essential whether the workbench needs it, so that it can't be stopped or removed
 */
public record Plugin(
    String name,
    String symbolicName,
    String version,
    String description,
    State state,
    String problem,
    boolean added,
    boolean essential) {

  /** Whether a bundle works. */
  public enum State {
    /** Started. If one of its components lacks a service or fails, the problem says so. */
    ACTIVE,
    /** Installed and not started. */
    STOPPED,
    /** It can't be read, resolved or started. */
    FAILED
  }
}
