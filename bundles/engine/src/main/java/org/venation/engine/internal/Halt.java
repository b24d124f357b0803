package org.venation.engine.internal;

/** Unwinds an optimizer whose run can't go on, so that the run ends with its last offer. */
final class Halt extends RuntimeException {
  private static final long serialVersionUID = 1;

  Halt(String reason) {
    super(reason, null, false, false);
  }
}
