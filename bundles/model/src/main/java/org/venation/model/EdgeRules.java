package org.venation.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;

/** The input rules on edges: candidates, self-loops, lengths, parallel edges and the design. */
final class EdgeRules {
  private final InputRules rules;
  private final Draft draft;

  EdgeRules(InputRules rules, Draft draft) {
    this.rules = rules;
    this.draft = draft;
  }

  /** Settles which edges there are: the file's, with their attributes, or a connector's. */
  void makeCandidates(int[] nodes) {
    if (rules.mustConnect && nodes.length < 2) {
      throw new InputException(
          draft.place(0), "There is only one node. A network needs two or more, and an edge.");
    }
    if (rules.connector != null) {
      connect(nodes, rules.connector);
    } else if (draft.edges.count() > 0) {
      if (!rules.unitLengths) {
        draft.attributes.takeLengths();
      }
      if (Double.isNaN(rules.conductivity)) {
        draft.attributes.takeConductivities();
      }
    } else if (rules.mustConnect) {
      throw new InputException(
          draft.place(0),
          "There are no edges. Add some, or make them from the nodes' positions with --connect"
              + " delaunay or --connect complete.");
    }
  }

  private void connect(int[] nodes, Function<Geometry, Graph> connector) {
    for (int node : nodes) {
      if (!draft.x.has(node)) {
        throw new InputException(
            draft.nodePlace(node),
            "--connect needs the position of every node, and "
                + draft.nodeName(node)
                + " has none. Give it x and y, or longitude and latitude.");
      }
    }
    Graph graph;
    try {
      graph = connector.apply(Positions.geometry(draft, nodes, new int[0]).orElseThrow());
    } catch (InputException e) {
      throw new InputException(draft.place(0), e.note().text(), e);
    }
    int replaced = draft.edges.count();
    draft.edges = new DraftEdges();
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      draft.addEdge(nodes[graph.source(edge)], nodes[graph.target(edge)], 0);
    }
    draft.alter(
        replaced > 0 ? Note.Severity.WARNING : Note.Severity.INFO,
        draft.place(0),
        "Made "
            + Words.count(graph.edgeCount(), "candidate edge")
            + " from the points"
            + (replaced > 0 ? ", in place of the file's " + Words.whole(replaced) + "." : "."));
  }

  /**
   * The edges that remain, each with a positive length in the draft.
   *
   * @param index the number in the network of each node of the draft; −1 if it was dropped
   */
  int[] simpleEdges(int[] index) {
    DraftEdges given = draft.edges;
    Ints kept = new Ints();
    Tally loops = new Tally();
    for (int edge = 0; edge < given.count(); edge++) {
      if (given.sources.get(edge) == given.targets.get(edge)) {
        loops.add(edge);
      } else if (index[given.sources.get(edge)] >= 0) {
        kept.add(edge);
      }
    }
    draft.report(loops, "Dropped", "self-loop", "");
    int[] edges = kept.toArray();
    if (edges.length == 0 && rules.mustConnect) {
      throw new InputException(draft.place(0), "No edge joins two different nodes. Add some.");
    }
    settleLengths(edges);
    settleConductivities(edges);
    return merge(edges);
  }

  private void settleLengths(int[] edges) {
    Doubles lengths = draft.edges.lengths;
    draft.altered |= rules.unitLengths;
    Tally measured = new Tally();
    Tally raised = new Tally();
    for (int edge : edges) {
      double length = rules.unitLengths ? 1 : lengths.get(edge);
      if (Double.isNaN(length)) {
        length = Positions.measure(draft, edge);
        if (!Double.isNaN(length)) {
          measured.add(edge);
        }
      }
      if (!Double.isNaN(rules.minLength) && (Double.isNaN(length) || length < rules.minLength)) {
        raised.add(edge);
        length = rules.minLength;
      }
      if (!(length > 0 && Double.isFinite(length))) {
        throw badLength(edge, length);
      }
      lengths.set(edge, length);
    }
    reportMeasured(measured, edges.length - raised.count);
    if (raised.count > 0) {
      String detail = " the least length, " + Words.number(rules.minLength);
      draft.report(raised, "Gave", "edge", detail);
    }
  }

  private void reportMeasured(Tally measured, int edgeCount) {
    String how = draft.geographic ? "in metres on the globe" : "from the coordinates";
    if (measured.count > 0 && measured.count < edgeCount) {
      draft.report(measured, "Measured", "edge", " without a length " + how);
    } else if (measured.count > 0 && rules.connector == null) {
      Optional<String> other = draft.attributes.likelyLength();
      draft.note(
          other.isPresent() ? Note.Severity.WARNING : Note.Severity.INFO,
          draft.place(0),
          "The lengths are measured "
              + how
              + other
                  .map(name -> ". To take them from " + name + ", use --length-column " + name)
                  .orElse("")
              + ".");
    }
  }

  private InputException badLength(int edge, double length) {
    String text;
    if (Double.isNaN(length)) {
      text =
          " has no length, nor coordinates at both ends. Add them, or use "
              + draft.attributes.likelyLength().map(n -> "--length-column " + n + ", ").orElse("")
              + (draft.declared.isEmpty() ? "--nodes FILE, " : "")
              + "--unit-lengths or --min-length X.";
    } else if (Double.isInfinite(length)) {
      text = " is too long to compute with. Use a larger unit for the coordinates.";
    } else if (draft.edges.lengths.has(edge)) {
      text = " has the length " + Words.number(length) + ". Correct it, or use --min-length X.";
    } else {
      text = " has the length 0, as its ends lie on one point. Move one, or use --min-length X.";
    }
    return new InputException(draft.edgePlace(edge), "The " + draft.edgeName(edge) + text);
  }

  private void settleConductivities(int[] edges) {
    Doubles conductivities = draft.edges.conductivities;
    if (conductivities.isEmpty() || !Double.isNaN(rules.conductivity)) {
      draft.edges.conductivities = new Doubles();
      return;
    }
    Tally missing = new Tally();
    for (int edge : edges) {
      if (!conductivities.has(edge)) {
        missing.add(edge);
      } else if (conductivities.get(edge) < 0) {
        throw new InputException(
            draft.edgePlace(edge),
            "The conductivity of "
                + draft.edgeName(edge)
                + " is negative. Correct it, or set them all with --conductivity X.");
      }
    }
    if (missing.count > 0 && rules.mustBalance && !rules.mustConnect) {
      throw new InputException(
          draft.edgePlace(missing.first),
          "The "
              + draft.edgeName(missing.first)
              + " has no conductivity, though others have. Give it one (0 if it is absent), or"
              + " set them all with --conductivity X.");
    }
    if (missing.count > 0) {
      draft.report(missing, "Left the conductivities out for", "edge", " without one");
      draft.edges.conductivities = new Doubles();
    }
  }

  /** Keeps the shortest edge between each two nodes, with the sum of their conductivities. */
  private int[] merge(int[] edges) {
    DraftEdges given = draft.edges;
    int[] bestTo = new int[draft.ids.size()];
    Arrays.fill(bestTo, -1);
    BitSet dropped = new BitSet();
    for (int edge : byLowerEnd(edges)) {
      int upper = Math.max(given.sources.get(edge), given.targets.get(edge));
      int rival = bestTo[upper];
      if (rival < 0 || lowerEnd(rival) != lowerEnd(edge)) {
        bestTo[upper] = edge;
        continue;
      }
      boolean shorter = given.lengths.get(edge) < given.lengths.get(rival);
      bestTo[upper] = shorter ? edge : rival;
      dropped.set(shorter ? rival : edge);
      if (!given.conductivities.isEmpty()) {
        draft.setConductivity(
            bestTo[upper], given.conductivities.get(edge) + given.conductivities.get(rival));
      }
    }
    Tally merged = new Tally();
    dropped.stream().forEach(merged::add);
    draft.report(
        merged,
        "Merged",
        "parallel or opposite edge",
        " into the shortest" + (given.conductivities.isEmpty() ? "" : ", adding conductivities"));
    return merged.count == 0
        ? edges
        : Arrays.stream(edges).filter(edge -> !dropped.get(edge)).toArray();
  }

  /** A stable counting sort. */
  private int[] byLowerEnd(int[] edges) {
    int[] next = new int[draft.ids.size() + 1];
    for (int edge : edges) {
      next[lowerEnd(edge) + 1]++;
    }
    for (int node = 1; node < next.length; node++) {
      next[node] += next[node - 1];
    }
    int[] sorted = new int[edges.length];
    for (int edge : edges) {
      sorted[next[lowerEnd(edge)]++] = edge;
    }
    return sorted;
  }

  private int lowerEnd(int edge) {
    return Math.min(draft.edges.sources.get(edge), draft.edges.targets.get(edge));
  }

  Network withDesign(Network network, int[] edges) {
    if (!Double.isNaN(rules.conductivity)) {
      draft.altered = true;
      double[] design = new double[edges.length];
      Arrays.fill(design, rules.conductivity);
      return network.withConductivities(design);
    }
    return draft.edges.conductivities.isEmpty()
        ? network
        : network.withConductivities(draft.edges.conductivities.select(edges));
  }
}
