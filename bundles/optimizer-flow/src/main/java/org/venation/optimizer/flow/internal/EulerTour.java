package org.venation.optimizer.flow.internal;

import java.util.Arrays;

/**
 * Keeps the shifts of potential that pivots cause, without visiting the subtrees that they move.
 *
 * <p>A walk around the tree is a ring of <em>arrivals</em>, two for each edge, in which a subtree
 * is one stretch. The ring is held as linked runs of about √n arrivals, each with one shift. A
 * pivot splits four runs, shifts the runs of one side, and links the stretch back in elsewhere.
 */
final class EulerTour {
  private static final int RUNS_A_PIVOT = 6;

  private final int arrivals;
  private final int runLength;

  /** For each place the first arrival there, which stays its own. */
  private final int[] home;

  /** For each place the arrival from its parent, and the arrival back at its parent. */
  private final int[] entry;

  private final int[] exit;
  private final int[] runOf;
  private final int[] from;
  private final int[] to;
  private final int[] next;
  private final int[] previous;
  private final double[] shifts;
  private int runs;
  private int usedArrivals;

  EulerTour(int places) {
    arrivals = 2 * places - 1;
    runLength = 4 + (int) Math.sqrt(places) / 2;
    int pivots = 4 + 4 * (int) Math.sqrt(places);
    int room = arrivals / runLength + 1 + RUNS_A_PIVOT * pivots;
    home = new int[places];
    entry = new int[places];
    exit = new int[places];
    runOf = new int[arrivals + room];
    from = new int[room];
    to = new int[room];
    next = new int[room];
    previous = new int[room];
    shifts = new double[room];
  }

  /** Starts anew, without shifts, on a tree whose places are in preorder. */
  void reset(int[] parent, int[] subtreeSizes) {
    for (int place = 1; place < home.length; place++) {
      int depth = 2 * parent[place] - home[parent[place]] + 1;
      home[place] = 2 * place - depth;
      entry[place] = home[place];
      exit[place] = home[place] + 2 * subtreeSizes[place] - 1;
    }
    runs = 0;
    for (int first = 0; first < arrivals; first += runLength) {
      int run = newRun(first, Math.min(arrivals, first + runLength), 0);
      link(Math.max(0, run - 1), run);
    }
    link(runs - 1, 0);
    usedArrivals = arrivals;
  }

  /** Whether the next pivot needs a reset first. */
  boolean isFull() {
    return runs + RUNS_A_PIVOT > shifts.length;
  }

  /** A place's shift since the reset, up to a constant that all places share. */
  double shift(int place) {
    return shifts[runOf[home[place]]];
  }

  /**
   * Cuts off the subtree of a path's last place, shifts it, and hangs it by the path's first place.
   *
   * @param last the index of the last place
   */
  void move(int[] path, int last, int above, double shift) {
    int inside = startRun(entry[path[last]]);
    int outside = startRun(exit[path[last]]);
    int endInside = previous[outside];
    link(previous[inside], outside);
    link(endInside, inside);
    shiftApart(inside, outside, shift);
    for (int index = last; index > 0; index--) {
      entry[path[index]] = exit[path[index - 1]];
      exit[path[index]] = entry[path[index - 1]];
    }
    int hung = endRun(home[path[0]]);
    int hook = endRun(home[above]);
    entry[path[0]] = usedArrivals;
    int down = newRun(usedArrivals, ++usedArrivals, 0);
    exit[path[0]] = usedArrivals;
    int up = newRun(usedArrivals, ++usedArrivals, 0);
    link(down, next[hung]);
    link(up, next[hook]);
    link(hook, down);
    link(hung, up);
  }

  /** Shifts one ring against another, at the cost of the shorter. */
  private void shiftApart(int inside, int outside, double shift) {
    int left = next[inside];
    for (int right = next[outside]; left != inside && right != outside; right = next[right]) {
      left = next[left];
    }
    int first = left == inside ? inside : outside;
    double amount = left == inside ? shift : -shift;
    int run = first;
    do {
      shifts[run] += amount;
      run = next[run];
    } while (run != first);
  }

  private int startRun(int arrival) {
    split(runOf[arrival], arrival);
    return runOf[arrival];
  }

  private int endRun(int arrival) {
    split(runOf[arrival], arrival + 1);
    return runOf[arrival];
  }

  /** The front of the run stays as it is, so a run that has been found keeps its start. */
  private void split(int run, int at) {
    if (at > from[run] && at < to[run]) {
      int rest = newRun(at, to[run], shifts[run]);
      to[run] = at;
      link(rest, next[run]);
      link(run, rest);
    }
  }

  private int newRun(int first, int end, double shift) {
    from[runs] = first;
    to[runs] = end;
    shifts[runs] = shift;
    Arrays.fill(runOf, first, end, runs);
    return runs++;
  }

  private void link(int run, int follower) {
    next[run] = follower;
    previous[follower] = run;
  }
}
