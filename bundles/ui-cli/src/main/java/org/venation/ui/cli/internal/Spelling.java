package org.venation.ui.cli.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the word that a user probably meant. */
final class Spelling {
  private Spelling() {}

  /** The candidate that begins with a word, or else differs from it by a slip or two. */
  static Optional<String> nearest(String word, Collection<String> candidates) {
    int slips = word.length() > 4 ? 2 : 1;
    return candidates.stream()
        .filter(
            candidate ->
                distance(word, candidate) <= slips
                    || (word.length() > 2 && candidate.startsWith(word)))
        .min(
            Comparator.comparingInt(
                candidate ->
                    distance(word, candidate) + distance(sorted(word), sorted(candidate))));
  }

  /** A word's letters in order, which swapping two of them leaves the same. */
  private static String sorted(String word) {
    char[] letters = word.toCharArray();
    Arrays.sort(letters);
    return new String(letters);
  }

  /** The fewest insertions, deletions and replacements that turn one word into another. */
  private static int distance(String first, String second) {
    int[] row = IntStream.rangeClosed(0, second.length()).toArray();
    for (int i = 1; i <= first.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= second.length(); j++) {
        int replaced = diagonal + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[second.length()];
  }
}
