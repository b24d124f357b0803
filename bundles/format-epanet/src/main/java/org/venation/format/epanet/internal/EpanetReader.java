package org.venation.format.epanet.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.venation.api.Numbers;
import org.venation.api.io.Input;
import org.venation.model.Draft;
import org.venation.model.Note;

/**
 * Reads an input file in two passes, as its sections come in any order: first the nodes and links,
 * then the sections that refer to them.
 */
final class EpanetReader {
  private static final int RESERVOIR = 1;
  private static final int TANK = 2;
  private static final int PIPE_FIELDS = 6;

  private final Draft draft;
  private final Map<String, Integer> links = new HashMap<>();
  private final Map<Integer, DoubleStream.Builder> vertices = new HashMap<>();
  private final BitSet junctions = new BitSet();
  private final BitSet replaced = new BitSet();
  private final BitSet pumpsAndValves = new BitSet();
  private final Map<String, Skipped> skipped = new TreeMap<>();
  private double[] demands = new double[16];
  private double multiplier = 1;
  private double shortestPipe = Double.POSITIVE_INFINITY;
  private String firstPumpOrValve = "";
  private int reservoirs;
  private int tanks;
  private boolean degrees;
  private boolean onTheGlobe = true;

  /** Rows of one kind that were left out: the first, and how many. */
  private record Skipped(long line, String id, int count) {}

  EpanetReader(Draft draft) {
    this.draft = draft;
  }

  void read(Input input) throws IOException {
    readComponents(new Rows(input.text(), draft));
    for (Rows rows = new Rows(input.text(), draft); rows.next(); ) {
      switch (rows.section()) {
        case DEMANDS -> demand(rows);
        case COORDINATES -> position(rows);
        case VERTICES -> vertex(rows);
        case OPTIONS -> option(rows);
        case BACKDROP -> degrees |= rows.startsWith(0, "UNIT") && rows.startsWith(1, "DEGREE");
        default -> {}
      }
    }
    junctions.stream().forEach(node -> draft.setSupply(node, -demands[node] * multiplier));
    vertices.forEach((edge, points) -> draft.setBends(edge, points.build().toArray()));
    draft.setGeographic(degrees && onTheGlobe);
    measurePumpsAndValves();
    report();
  }

  private void readComponents(Rows rows) throws IOException {
    boolean wholePipes = false;
    long shortLastPipe = 0;
    while (rows.next()) {
      shortLastPipe = 0;
      switch (rows.section()) {
        case JUNCTIONS -> junction(rows);
        case RESERVOIRS -> {
          draft.setReservoir(node(rows), RESERVOIR);
          reservoirs++;
        }
        case TANKS -> {
          draft.setReservoir(node(rows), TANK);
          tanks++;
        }
        case PIPES -> {
          pipe(rows);
          shortLastPipe = wholePipes && rows.size() < PIPE_FIELDS ? rows.line() : 0;
          wholePipes |= rows.size() >= PIPE_FIELDS;
        }
        case PUMPS, VALVES -> {
          firstPumpOrValve = pumpsAndValves.isEmpty() ? rows.id() : firstPumpOrValve;
          pumpsAndValves.set(link(rows));
        }
        default -> {}
      }
    }
    if (shortLastPipe == rows.line() && !rows.hasEnd()) {
      throw rows.error(
          "The file ends in the middle of a pipe. Copy it again, or add [END] if it is whole.");
    }
    rows.reportSections();
  }

  private int node(Rows rows) {
    if (rows.size() > 1) {
      // Unused, but anything else here means that the columns are not what they seem.
      rows.number(1, "elevation");
    }
    return draft.addNode(rows.id(), rows.line());
  }

  private void junction(Rows rows) {
    int node = node(rows);
    junctions.set(node);
    if (node >= demands.length) {
      demands = Arrays.copyOf(demands, 2 * node);
    }
    demands[node] = rows.size() > 2 ? rows.number(2, "demand") : 0;
  }

  private int link(Rows rows) {
    int source = draft.node(rows.field(1, "start node"), rows.line());
    int target = draft.node(rows.field(2, "end node"), rows.line());
    int edge = draft.addEdge(source, target, rows.line());
    draft.setEdgeId(edge, rows.id());
    if (links.put(rows.id(), edge) != null) {
      throw rows.error(
          "Link " + Draft.quote(rows.id()) + " is listed twice. Give each an id of its own.");
    }
    return edge;
  }

  private void pipe(Rows rows) {
    int edge = link(rows);
    if (rows.size() > 3) {
      double length = rows.number(3, "length");
      draft.setLength(edge, length);
      if (length > 0 && !rows.field(1, "start node").equals(rows.field(2, "end node"))) {
        shortestPipe = Math.min(shortestPipe, length);
      }
    }
  }

  private void demand(Rows rows) {
    if (!draft.hasNode(rows.id())) {
      // Older files give the multiplier here.
      if (rows.startsWith(0, "MULT")) {
        multiplier(rows, 1);
        return;
      }
      throw rows.error(
          "There is a demand for "
              + Draft.quote(rows.id())
              + ", which is not among the junctions. Add it there, or correct the id.");
    }
    int node = draft.node(rows.id(), rows.line());
    double demand = rows.number(1, "demand");
    if (junctions.get(node)) {
      demands[node] = (replaced.get(node) ? demands[node] : 0) + demand;
      replaced.set(node);
    } else {
      skip(rows, " of [DEMANDS] for a reservoir or a tank");
    }
  }

  private void option(Rows rows) {
    if (rows.startsWith(0, "DEMA") && rows.startsWith(1, "MULT")) {
      multiplier(rows, 2);
    }
  }

  private void multiplier(Rows rows, int index) {
    multiplier = rows.number(index, "multiplier");
    if (multiplier < 0) {
      throw rows.error("The demand multiplier is negative. Correct it.");
    }
  }

  private void position(Rows rows) {
    double x = rows.number(1, "x");
    double y = rows.number(2, "y");
    if (draft.hasNode(rows.id())) {
      draft.setPosition(draft.node(rows.id(), rows.line()), x, y);
      onTheGlobe &= Math.abs(x) <= 360 && Math.abs(y) <= 90;
    } else {
      skip(rows, " of [COORDINATES] for no known node");
    }
  }

  private void vertex(Rows rows) {
    double x = rows.number(1, "x");
    double y = rows.number(2, "y");
    Integer edge = links.get(rows.id());
    if (edge == null) {
      skip(rows, " of [VERTICES] for no known link");
    } else {
      vertices.computeIfAbsent(edge, unused -> DoubleStream.builder()).add(x).add(y);
    }
  }

  private void skip(Rows rows, String kind) {
    skipped.merge(
        kind,
        new Skipped(rows.line(), rows.id(), 1),
        (first, next) -> new Skipped(first.line, first.id, first.count + 1));
  }

  private void measurePumpsAndValves() {
    if (!pumpsAndValves.isEmpty() && Double.isFinite(shortestPipe)) {
      pumpsAndValves.stream().forEach(edge -> draft.setLength(edge, shortestPipe));
      draft.note(
          Note.Severity.INFO,
          draft.place(0),
          "Pumps and valves get the length of the shortest pipe, "
              + Numbers.exact(shortestPipe)
              + ": "
              + Numbers.count(pumpsAndValves.cardinality(), "link")
              + ", such as "
              + Draft.quote(firstPumpOrValve)
              + ".");
    }
  }

  private void report() {
    skipped.forEach(
        (kind, rows) ->
            draft.note(
                Note.Severity.WARNING,
                draft.place(rows.line),
                "Skipped "
                    + Numbers.count(rows.count, "row")
                    + kind
                    + ", such as "
                    + Draft.quote(rows.id)
                    + "."));
    if (reservoirs > 1 || (reservoirs == 0 && tanks > 0)) {
      draft.note(
          Note.Severity.INFO,
          draft.place(0),
          reservoirs > 0
              ? "The " + Numbers.count(reservoirs, "reservoir") + " share the demand equally."
              : "With no reservoir, the demand is met by " + Numbers.count(tanks, "tank") + ".");
    }
  }
}
