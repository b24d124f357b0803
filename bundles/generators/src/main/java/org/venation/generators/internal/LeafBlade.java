package org.venation.generators.internal;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Spreads points over a leaf: evenly along its margin, and as blue noise inside.
 *
 * <p>At the share t of its length the leaf has the half-width w · t^¾ · (1 − t). That outline is
 * strictly convex, so the Delaunay triangulation has it as its boundary, without slivers. Each
 * inner point is the best of some random candidates, the one farthest from the points so far.
 * Pushing near neighbours apart then evens out the triangles.
 */
final class LeafBlade {
  private static final double LENGTH = 2;
  private static final double WIDTH = 2.1;

  /** The integral of twice the half-width: 2 · w · length · (4/7 − 4/11). */
  private static final double AREA = 2 * WIDTH * LENGTH * 16 / 77;

  private static final double MOST_HALF_WIDTH = halfWidth(LENGTH * 3 / 7);
  private static final int CANDIDATES = 8;
  private static final int SMOOTHINGS = 10;
  private static final double STIFFNESS = 0.4;

  private final Plane points;
  private final double reach;
  private final int rows;
  private final int[] firstInCell;
  private final int[] nextInCell;
  private int count;

  private LeafBlade(Plane points, double reach) {
    this.points = points;
    this.reach = reach;
    rows = (int) (2 * MOST_HALF_WIDTH / reach) + 3;
    firstInCell = new int[rows * ((int) (LENGTH / reach) + 3)];
    nextInCell = new int[points.size()];
    Arrays.fill(firstInCell, -1);
  }

  /** Gives the points their places, and returns them from the stem to the tip. */
  static Plane fill(Plane points, SplittableRandom random) {
    int size = points.size();
    double[] arc = arcLengths(256 + 16 * (int) Math.sqrt(size));
    double side = arc[arc.length - 1];
    // Equilateral triangles of side h need size = area / (h² √3/2) + side / h + 1 points.
    double inner = AREA / (Math.sqrt(3) / 2);
    double spacing = (side + Math.sqrt(side * side + 4 * inner * (size - 1))) / (2.0 * (size - 1));
    int segments = Math.max(2, Math.min(size / 2, (int) Math.round(side / spacing)));
    double clearance = side / segments / 4;
    LeafBlade blade = new LeafBlade(points, 1.2 * spacing);
    blade.addMargin(arc, segments);
    while (blade.count < size) {
      blade.addBestCandidate(random, clearance);
    }
    blade.smooth(2 * segments, clearance);
    return points.select(points.orderByX());
  }

  private static double halfWidth(double x) {
    double root = Math.sqrt(x / LENGTH);
    return WIDTH * root * Math.sqrt(root) * (1 - x / LENGTH);
  }

  /** The length of the margin from the stem to each of some equal steps along the midrib. */
  private static double[] arcLengths(int steps) {
    double step = LENGTH / steps;
    double[] arc = new double[steps + 1];
    for (int index = 1; index <= steps; index++) {
      double rise = halfWidth(index * step) - halfWidth((index - 1) * step);
      arc[index] = arc[index - 1] + Math.sqrt(step * step + rise * rise);
    }
    return arc;
  }

  private void addMargin(double[] arc, int segments) {
    add(0, 0);
    add(LENGTH, 0);
    int steps = arc.length - 1;
    int index = 0;
    for (int segment = 1; segment < segments; segment++) {
      double wanted = arc[steps] * segment / segments;
      while (arc[index + 1] < wanted) {
        index++;
      }
      double x = LENGTH * (index + (wanted - arc[index]) / (arc[index + 1] - arc[index])) / steps;
      add(x, halfWidth(x));
      add(x, -halfWidth(x));
    }
  }

  private void addBestCandidate(SplittableRandom random, double clearance) {
    double bestX = 0;
    double bestY = 0;
    double best = -1;
    for (int tried = 0; tried < CANDIDATES && best < reach * reach; ) {
      double x = random.nextDouble(LENGTH);
      double y = random.nextDouble(-MOST_HALF_WIDTH, MOST_HALF_WIDTH);
      if (isInside(x, y, clearance)) {
        tried++;
        double room = squaredRoom(x, y, best);
        if (room > best) {
          best = room;
          bestX = x;
          bestY = y;
        }
      }
    }
    add(bestX, bestY);
  }

  /** Whether a place lies in the leaf with a clearance above, below, before and behind it. */
  private static boolean isInside(double x, double y, double clearance) {
    return x > clearance
        && x < LENGTH - clearance
        && Math.abs(y) + clearance < halfWidth(x)
        && Math.abs(y) < Math.min(halfWidth(x - clearance), halfWidth(x + clearance));
  }

  /** The squared distance to the nearest point, up to the reach; any less once below a rival. */
  private double squaredRoom(double x, double y, double rival) {
    double room = reach * reach;
    int centre = cell(x, y);
    for (int near = 0; near < 9 && room > rival; near++) {
      for (int point = firstNear(centre, near); point >= 0; point = nextInCell[point]) {
        double across = points.x()[point] - x;
        double up = points.y()[point] - y;
        room = Math.min(room, across * across + up * up);
      }
    }
    return room;
  }

  /** The first point in one of the nine cells around a cell, or −1. */
  private int firstNear(int centre, int near) {
    return firstInCell[centre + (near / 3 - 1) * rows + near % 3 - 1];
  }

  private int cell(double x, double y) {
    return ((int) (x / reach) + 1) * rows + (int) ((y + MOST_HALF_WIDTH) / reach) + 1;
  }

  private void add(double x, double y) {
    int cell = cell(x, y);
    points.x()[count] = x;
    points.y()[count] = y;
    nextInCell[count] = firstInCell[cell];
    firstInCell[cell] = count++;
  }

  private void smooth(int marginPoints, double clearance) {
    for (int pass = 0; pass < SMOOTHINGS; pass++) {
      for (int node = marginPoints; node < points.size(); node++) {
        push(node, clearance);
      }
      Arrays.fill(firstInCell, -1);
      count = 0;
      for (int node = 0; node < points.size(); node++) {
        add(points.x()[node], points.y()[node]);
      }
    }
  }

  /** Moves a point away from those within reach, as compressed springs would. */
  private void push(int node, double clearance) {
    double x = points.x()[node];
    double y = points.y()[node];
    int centre = cell(x, y);
    for (int near = 0; near < 9; near++) {
      for (int point = firstNear(centre, near); point >= 0; point = nextInCell[point]) {
        double across = points.x()[node] - points.x()[point];
        double up = points.y()[node] - points.y()[point];
        double distance = Math.sqrt(across * across + up * up);
        if (distance > 0 && distance < reach) {
          x += STIFFNESS * (reach / distance - 1) * across;
          y += STIFFNESS * (reach / distance - 1) * up;
        }
      }
    }
    if (isInside(x, y, clearance)) {
      points.x()[node] = x;
      points.y()[node] = y;
    }
  }
}
