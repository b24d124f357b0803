package org.venation.ui.web.internal.jobs;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The course of a run for its chart: the last iteration, and a bounded, even sample of the rest.
 */
public final class Trace {
  static final int CAPACITY = 512;

  /** An iteration, with the seconds since its run started. */
  public record Sample(double seconds, double objective, double bound) {}

  private final List<Sample> samples = new ArrayList<>();
  private @Nullable Sample last;
  private long count;
  private long stride = 1;

  synchronized void add(Sample sample) {
    last = sample;
    if (count++ % stride != 0) {
      return;
    }
    if (samples.size() == CAPACITY) {
      for (int index = 0; index < CAPACITY / 2; index++) {
        samples.set(index, samples.get(2 * index));
      }
      samples.subList(CAPACITY / 2, CAPACITY).clear();
      stride *= 2;
    }
    samples.add(sample);
  }

  public synchronized List<Sample> samples() {
    List<Sample> all = new ArrayList<>(samples);
    if (last != null && all.get(all.size() - 1) != last) {
      all.add(last);
    }
    return all;
  }
}
