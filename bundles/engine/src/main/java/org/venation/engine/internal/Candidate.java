package org.venation.engine.internal;

import org.venation.api.Contribution;
import org.venation.api.Suitability;

/** A service with its answer to a task, ordered by fit, then by time, then by id. */
record Candidate<T extends Contribution>(T service, Suitability suitability)
    implements Comparable<Candidate<T>> {
  String id() {
    return Kind.idOf(service);
  }

  @Override
  public int compareTo(Candidate<T> other) {
    int order = suitability.fit().compareTo(other.suitability.fit());
    order = order != 0 ? order : Double.compare(suitability.seconds(), other.suitability.seconds());
    return order != 0 ? order : id().compareTo(other.id());
  }
}
