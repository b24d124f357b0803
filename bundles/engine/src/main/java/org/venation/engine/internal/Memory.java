package org.venation.engine.internal;

import org.venation.api.Numbers;
import org.venation.api.Suitability;
import org.venation.model.InputException;

/** Decides whether work fits the heap, and says how to get more. */
final class Memory {
  private Memory() {}

  static long limit() {
    return Runtime.getRuntime().maxMemory();
  }

  /** Compares with the whole heap, not with what is free now, so that the answer is repeatable. */
  static boolean fits(Suitability work) {
    return work.bytes() <= 0.9 * limit();
  }

  static InputException refusal(String who, Suitability work) {
    return new InputException(
        who
            + " would need about "
            + Numbers.bytes(work.bytes())
            + " of memory, and Java may use "
            + Numbers.bytes((double) limit())
            + ". "
            + remedy(work.bytes()));
  }

  static String remedy(double bytes) {
    return "Give Java more with VENATION_JAVA_OPTS=-Xmx"
        + (long) Math.ceil(1.3 * bytes / (1 << 30))
        + "g.";
  }
}
