package org.venation.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.venation.api.Numbers;

/**
 * What a piece of work took.
 *
 * @param seconds by the wall clock
 * @param peakBytes the most resident memory of its process; NaN if that is unknown
 */
record Cost(double seconds, double peakBytes) {
  /** Work that can be measured again and again. */
  interface Trial {
    Cost run() throws IOException;
  }

  /** The time of some work in this JVM. */
  static Cost of(Supplier<?> work) {
    long start = System.nanoTime();
    Objects.requireNonNull(work.get());
    return new Cost((System.nanoTime() - start) / 1e9, Double.NaN);
  }

  /** The run of median time among an odd number of them. */
  static Cost median(int count, Trial trial) throws IOException {
    List<Cost> costs = new ArrayList<>();
    while (costs.size() < count) {
      costs.add(trial.run());
    }
    costs.sort(Comparator.comparingDouble(Cost::seconds));
    return costs.get(count / 2);
  }

  /** This work and then another. */
  Cost plus(Cost next) {
    return new Cost(seconds + next.seconds, Math.max(peakBytes, next.peakBytes));
  }

  String describe() {
    String time =
        seconds < 0.1
            ? Numbers.rounded(1000 * seconds, 3) + " ms"
            : Numbers.rounded(seconds, 3) + " s";
    return Double.isNaN(peakBytes)
        ? time
        : String.format(Locale.ROOT, "%s, %,.0f MB", time, peakBytes / 1e6);
  }
}
