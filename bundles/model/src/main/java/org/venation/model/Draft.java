package org.venation.model;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A network as a file states it, before the {@link InputRules}: it may have loops, parallel edges,
 * gaps and supplies that don't balance. An importer fills it in any order, with the line of each
 * node and edge, and the rules name those lines in their messages.
 *
 * <p>Nodes and edges are addressed by the numbers that this class returns. The network has its
 * nodes in the order of {@link #addNode}. Methods throw an {@link InputException} for what no rule
 * could repair, and as soon as the {@link Limits} or the memory are exceeded. Not thread-safe.
 */
public final class Draft {
  // What an item costs at the peak, when the draft and the network both exist.
  private static final int NODE_BYTES = 220;
  private static final int EDGE_BYTES = 90;
  private static final int SUPPLY_BYTES = 40;
  private static final int OBJECT_BYTES = 56;

  private static final int FIRST_COMBINING = 0x300;

  final String file;
  final Attributes attributes;
  final List<String> ids = new ArrayList<>();

  final Ints declarations = new Ints();
  final BitSet declared = new BitSet();
  final Ints reservoirRanks = new Ints();
  final List<DraftLoad> loads = new ArrayList<>();
  final DraftLoad ownSupplies;
  DraftEdges edges = new DraftEdges();
  Doubles x = new Doubles();
  Doubles y = new Doubles();
  Doubles z = new Doubles();
  @Nullable String name;
  boolean geographic;
  boolean alongBends;
  boolean nodesImplied;
  boolean altered;

  private final Map<String, Integer> numbers = new HashMap<>();
  private final Ints nodeLines = new Ints();
  private final List<Note> notes = new ArrayList<>();
  private String nodeFile;
  private long bytes;
  private long bytesChecked;

  /**
   * An empty draft.
   *
   * @param file the file's name as the user gave it
   * @param lengthAttribute the edge attribute that the user named as the length; empty for none
   */
  public Draft(String file, String lengthAttribute) {
    this.file = file;
    nodeFile = file;
    ownSupplies = new DraftLoad("", 1, Place.in(file));
    attributes = new Attributes(this, lengthAttribute);
  }

  /** A user's text as messages show it: in quotes, cut short, without control characters. */
  public static String quote(String text) {
    return Words.quote(text);
  }

  /**
   * Reads a decimal number, such as {@code -1.5e3}, with any space around it.
   *
   * @return NaN unless the text is one, and finite
   */
  public static double parseNumber(String text) {
    return Decimals.parse(text);
  }

  /** A line of the file; 0 stands for the whole file. */
  public Place place(long line) {
    return Place.in(file).atLine(line);
  }

  /** Names the network. Without this it is named after the file. */
  public void setName(String text) {
    name = text;
  }

  /** Says that the lines of the nodes are those of another file. */
  public void setNodeFile(String other) {
    nodeFile = other;
  }

  /** Says that the file has no list of nodes: every id that it mentions is one. */
  public void implyNodes() {
    nodesImplied = true;
  }

  /** Says whether x and y are degrees of longitude and latitude. */
  public void setGeographic(boolean degrees) {
    geographic = degrees;
  }

  /** Sets {@link #setGeographic} from a reference system, as an EPSG code, a URN, PROJ or WKT. */
  public void setReferenceSystem(String system) {
    geographic = Positions.isGeographic(system);
  }

  /** Says that an edge without a length is as long as its line, not as the way between its ends. */
  public void measureAlongBends() {
    alongBends = true;
  }

  /** Declares a node, which may have been mentioned but not declared before. */
  public int addNode(String id, long line) {
    int node = find(id, line, nodeFile);
    if (declared.get(node)) {
      throw new InputException(
          new Place(nodeFile, line, List.of(id)),
          "Node "
              + quote(id)
              + " is listed twice, first on line "
              + nodeLines.get(node)
              + ". Give each node an id of its own.");
    }
    declared.set(node);
    declarations.add(node);
    nodeLines.set(node, (int) line);
    return node;
  }

  /** The node that an edge or a supply mentions. It may be declared later. */
  public int node(String id, long line) {
    return find(id, line, file);
  }

  /** Whether a node has been declared so far. */
  public boolean hasNode(String id) {
    int node = number(id);
    return node >= 0 && declared.get(node);
  }

  /** The node of an id; −1 if it was never mentioned. */
  int number(String id) {
    return numbers.getOrDefault(composed(id), -1);
  }

  /** An é is the same letter whether it is stored as one character or as two. */
  private static String composed(String id) {
    for (int index = 0; index < id.length(); index++) {
      if (id.charAt(index) >= FIRST_COMBINING) {
        return Normalizer.normalize(id, Normalizer.Form.NFC);
      }
    }
    return id;
  }

  private int find(String id, long line, String in) {
    int known = number(id);
    if (known >= 0) {
      return known;
    }
    if (id.isEmpty()) {
      throw new InputException(Place.in(in).atLine(line), "A node id is empty. Fill it in.");
    }
    if (ids.size() == Limits.NODES) {
      throw tooMany(Limits.NODES, "node", Place.in(in).atLine(line));
    }
    reserve(NODE_BYTES + id.length());
    nodeLines.add((int) line);
    numbers.put(composed(id), ids.size());
    ids.add(id);
    return ids.size() - 1;
  }

  /** Places a node. The second coordinate grows upward. */
  public void setPosition(int node, double first, double second) {
    x.set(node, finite(first, "x", node));
    y.set(node, finite(second, "y", node));
  }

  /** Gives a node a third coordinate. */
  public void setHeight(int node, double third) {
    z.set(node, finite(third, "z", node));
  }

  /** Gives a node its own supply, once. It counts unless the draft has load cases. */
  public void setSupply(int node, double amount) {
    supply(ownSupplies, node, amount);
  }

  /**
   * Makes a node a reservoir. The reservoirs of the lowest rank in the network share equally what
   * the other nodes take.
   *
   * @param rank 1 or more
   */
  public void setReservoir(int node, int rank) {
    reservoirRanks.set(node, rank);
  }

  /** Adds a load case and returns its number. */
  public int addLoad(String loadName, double weight, long line) {
    reserve(8 * OBJECT_BYTES + loadName.length());
    loads.add(new DraftLoad(loadName, weight, place(line)));
    return loads.size() - 1;
  }

  /** Gives a node its supply in a load case, once. */
  public void setSupply(int load, int node, double amount) {
    supply(loads.get(load), node, amount);
  }

  void supply(DraftLoad load, int node, double amount) {
    reserve(amount == 0 ? 0 : SUPPLY_BYTES);
    load.add(node, finite(amount, "supply", node));
  }

  /** Adds an edge between two nodes and returns its number. */
  public int addEdge(int source, int target, long line) {
    if (edges.count() == Limits.EDGES) {
      throw tooMany(Limits.EDGES, "edge", place(line));
    }
    reserve(EDGE_BYTES);
    Objects.checkIndex(source, ids.size());
    return edges.add(source, Objects.checkIndex(target, ids.size()), (int) line);
  }

  /** Gives an edge an id. Edge ids are labels, and may repeat. */
  public void setEdgeId(int edge, String id) {
    reserve(OBJECT_BYTES + id.length());
    edges.setId(edge, id);
  }

  /** Gives an edge its length. The rules deal with one that is zero or negative. */
  public void setLength(int edge, double length) {
    edges.lengths.set(edge, finiteOnEdge(length, "length", edge));
  }

  /** Gives an edge its conductivity. */
  public void setConductivity(int edge, double conductivity) {
    edges.conductivities.set(edge, finiteOnEdge(conductivity, "conductivity", edge));
  }

  /** Gives an edge its inner points x, y, x, y, … from source to target. */
  public void setBends(int edge, double[] points) {
    if (points.length % 2 != 0) {
      throw new IllegalArgumentException("bends come in pairs");
    }
    for (double coordinate : points) {
      finiteOnEdge(coordinate, "bend", edge);
    }
    if (points.length > 0) {
      reserve(3L * (OBJECT_BYTES + 8L * points.length));
      edges.bends.put(edge, points.clone());
    }
  }

  /**
   * The node attribute or column of a name, in any letter case. The known ones are {@code x},
   * {@code y}, {@code z}, {@code longitude}, {@code latitude}, {@code supply}, {@code demand} and,
   * for a load case, {@code supply:NAME} or {@code supply:NAME@WEIGHT}.
   */
  public Attribute nodeAttribute(String attributeName) {
    return attributes.ofNodes(attributeName);
  }

  /**
   * The edge attribute or column of a name, in any letter case. The known ones are the length,
   * {@code conductivity} and {@code geometry}, a WKT line. Ask for the others too: messages suggest
   * them as lengths.
   */
  public Attribute edgeAttribute(String attributeName) {
    return attributes.ofEdges(attributeName);
  }

  /** Adds a remark for the user. */
  public void note(Note.Severity severity, Place place, String text) {
    notes.add(new Note(severity, place, text));
  }

  /** The remarks of the importer and, once they are applied, of the rules. */
  public List<Note> notes() {
    return List.copyOf(notes);
  }

  /** Whether the rules changed what the file states, so that its result no longer applies. */
  public boolean isAltered() {
    return altered;
  }

  void reserve(long more) {
    bytes += more;
    if (bytes - bytesChecked > 1 << 16) {
      bytesChecked = bytes;
      Limits.requireMemory(bytes, place(0));
    }
  }

  /** Notes a change that the rules made. */
  void alter(Note.Severity severity, Place place, String text) {
    altered = true;
    note(severity, place, text);
  }

  /** Reports the repairs of one kind on edges, if there were any. */
  void report(Tally tally, String verb, String noun, String detail) {
    if (tally.count > 0) {
      alter(
          Note.Severity.WARNING,
          edgePlace(tally.first),
          verb
              + " "
              + Words.count(tally.count, noun)
              + detail
              + (tally.count == 1 ? ": " : ", such as ")
              + edgeName(tally.first)
              + ".");
    }
  }

  Place nodePlace(int node) {
    return new Place(
        declared.get(node) ? nodeFile : file, nodeLines.get(node), List.of(ids.get(node)));
  }

  Place nodeFilePlace() {
    return Place.in(nodeFile);
  }

  String nodeName(int node) {
    return "node " + quote(ids.get(node));
  }

  Place edgePlace(int edge) {
    return place(edges.lines.get(edge))
        .atEdge(ids.get(edges.sources.get(edge)), ids.get(edges.targets.get(edge)));
  }

  String edgeName(int edge) {
    String ends = ids.get(edges.sources.get(edge)) + "–" + ids.get(edges.targets.get(edge));
    String id = edges.id(edge);
    return "edge " + (id.isEmpty() ? quote(ends) : quote(id) + " (" + quote(ends) + ")");
  }

  private double finite(double value, String what, int node) {
    if (!Double.isFinite(value)) {
      throw notFinite(nodePlace(node), what, nodeName(node));
    }
    return value;
  }

  private double finiteOnEdge(double value, String what, int edge) {
    if (!Double.isFinite(value)) {
      throw notFinite(edgePlace(edge), what, edgeName(edge));
    }
    return value;
  }

  private static InputException notFinite(Place place, String what, String owner) {
    return new InputException(
        place, "The " + what + " of " + owner + " is not a finite number. Correct it.");
  }

  private static InputException tooMany(int limit, String noun, Place place) {
    return new InputException(
        place,
        "There are more than " + Words.count(limit, noun) + ", the limit. Use a smaller network.");
  }
}
