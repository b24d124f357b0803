package org.venation.api.run;

import java.util.Arrays;
import java.util.Optional;

/** How a run ended. */
public enum Status {
  /** Proven within the tolerance, by a certificate or an exact method. */
  OPTIMAL("optimal", 0),
  /** The method finished its work and has no proof. */
  BEST_FOUND("best-found", 0),
  /** A time limit, a cancellation or a stall; the design is the best so far. */
  STOPPED("stopped", 4),
  /** No optimum exists. */
  UNBOUNDED("unbounded", 3),
  /** The design was given, not searched for. */
  EVALUATED("evaluated", 0);

  private final String id;
  private final int exitCode;

  Status(String id, int exitCode) {
    this.id = id;
    this.exitCode = exitCode;
  }

  /** The word in result files. */
  public String id() {
    return id;
  }

  /** The exit code of a command that ends so. */
  public int exitCode() {
    return exitCode;
  }

  /** The status that a word in a result file stands for. */
  public static Optional<Status> byId(String id) {
    return Arrays.stream(values()).filter(status -> status.id.equals(id)).findFirst();
  }
}
