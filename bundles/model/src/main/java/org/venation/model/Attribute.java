package org.venation.model;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A named value of the nodes or of the edges of a {@link Draft}: a column, a key or a property.
 * What a name means is decided in one place, so that every format treats it alike.
 */
public final class Attribute {
  /** What an attribute means. */
  enum Role {
    NONE,
    X,
    Y,
    Z,
    LONGITUDE,
    LATITUDE,
    SUPPLY,
    DEMAND,
    LENGTH,
    LENGTH_SYNONYM,
    CONDUCTIVITY,
    LINE
  }

  private static final Set<String> ABSENT = Set.of("NA", "N/A", "#N/A", "NULL", "NONE");

  final String name;
  final Role role;
  final Doubles values = new Doubles();
  final Map<Integer, double[]> lines = new HashMap<>();
  @Nullable DraftLoad load;

  private final Draft draft;
  private final boolean onEdges;
  private final Tally absent = new Tally();
  private int faultyItem = -1;
  private String fault = "";

  Attribute(Draft draft, String name, Role role, boolean onEdges) {
    this.draft = draft;
    this.name = name;
    this.role = role;
    this.onEdges = onEdges;
  }

  /** Whether its values are read. If not, an importer may skip them. */
  public boolean isUsed() {
    return role != Role.NONE;
  }

  /** Whether its values are read as numbers. */
  public boolean isNumeric() {
    return isUsed() && role != Role.LINE;
  }

  /**
   * Gives a node or an edge its value, as the file writes it; a blank one is no value. One that
   * can't be read is refused by the rules, if they need this attribute.
   */
  public void set(int item, String text) {
    if (!isUsed() || text.isBlank()) {
      return;
    }
    if (role == Role.LINE) {
      Positions.parseLine(text).ifPresent(points -> setLine(item, points));
      return;
    }
    double value = Decimals.parse(text);
    if (!Double.isNaN(value)) {
      setNumber(item, value);
    } else if (ABSENT.contains(text.strip().toUpperCase(Locale.ROOT))) {
      absent.add(item);
    } else {
      fail(
          item,
          "is "
              + Words.quote(text.strip())
              + ", which is not a finite number. Write a plain one, such as 1.5 or 2e-3.");
    }
  }

  private void setLine(int item, double[] points) {
    draft.reserve(100 + 8L * points.length);
    lines.put(item, points);
  }

  private void setNumber(int item, double value) {
    if (load != null) {
      draft.supply(load, item, role == Role.DEMAND ? -value : value);
    } else if (values.has(item) && values.get(item) != value) {
      fail(item, "is given twice, with different values. Remove one.");
    } else {
      values.set(item, value);
    }
  }

  private void fail(int item, String text) {
    if (faultyItem < 0) {
      faultyItem = item;
      fault = text;
    }
  }

  boolean isEmpty() {
    return values.isEmpty() && faultyItem < 0;
  }

  /** The values, now that the rules need them. */
  Doubles take() {
    if (faultyItem >= 0) {
      throw new InputException(
          place(faultyItem), "The " + Words.quote(name) + " of " + owner(faultyItem) + " " + fault);
    }
    if (absent.count > 0) {
      draft.note(
          Note.Severity.WARNING,
          place(absent.first),
          "Read "
              + Words.count(absent.count, "missing-value mark")
              + " under "
              + Words.quote(name)
              + " as empty, first at "
              + owner(absent.first)
              + ".");
    }
    return values;
  }

  private Place place(int item) {
    return onEdges ? draft.edgePlace(item) : draft.nodePlace(item);
  }

  private String owner(int item) {
    return onEdges ? draft.edgeName(item) : draft.nodeName(item);
  }
}
