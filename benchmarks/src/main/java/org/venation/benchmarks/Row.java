package org.venation.benchmarks;

import java.util.List;
import java.util.Locale;
import org.venation.api.Numbers;

/**
 * One line of the table.
 *
 * @param work what was measured
 * @param ours its cost
 * @param other what it is held against
 * @param theirs the cost of that, in the same run
 * @param target the target in words; empty if the line only informs
 * @param holds whether the target is met
 */
record Row(String work, Cost ours, String other, Cost theirs, String target, boolean holds) {
  /** A line without a target. */
  static Row of(String work, Cost ours, String other, Cost theirs) {
    return new Row(work, ours, other, theirs, "", true);
  }

  double ratio() {
    return ours.seconds() / theirs.seconds();
  }

  /** This line with a limit on the ratio of the times. */
  Row atMost(double most) {
    return demanding("≤ " + Numbers.rounded(most, 3), ratio() <= most);
  }

  /** This line with a limit on our peak memory. */
  Row withinGigabytes(int most) {
    return demanding(most + " GB", ours.peakBytes() <= most * 1e9);
  }

  /** This line with one more target. */
  Row demanding(String words, boolean met) {
    return new Row(
        work, ours, other, theirs, target.isEmpty() ? words : target + "; " + words, holds && met);
  }

  static String markdown(List<Row> rows) {
    StringBuilder table =
        new StringBuilder(
            """
            | Work | Time, peak memory | Against | Its time, peak memory | Ratio of times | Target | Met |
            |---|---|---|---|---|---|---|
            """);
    for (Row row : rows) {
      table.append(
          String.format(
              Locale.ROOT,
              "| %s | %s | %s | %s | %s | %s | %s |\n",
              row.work,
              row.ours.describe(),
              row.other,
              row.theirs.describe(),
              Numbers.rounded(row.ratio(), 2),
              row.target,
              row.target.isEmpty() ? "" : row.holds ? "yes" : "**no**"));
    }
    return table.toString();
  }
}
