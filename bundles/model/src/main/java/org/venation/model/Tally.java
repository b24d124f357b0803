package org.venation.model;

/** Counts the repairs of one kind and remembers the first, as the example for the report. */
final class Tally {
  int count;
  int first = -1;

  void add(int item) {
    if (count++ == 0) {
      first = item;
    }
  }
}
