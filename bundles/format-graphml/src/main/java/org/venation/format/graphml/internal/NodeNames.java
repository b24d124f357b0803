package org.venation.format.graphml.internal;

import java.util.HashMap;
import java.util.Map;
import org.venation.model.Draft;
import org.venation.model.InputException;
import org.venation.model.Note;

/**
 * The names that stand in for the ids of the nodes. igraph, Cytoscape and yEd make up ids such as
 * n0, and keep what the user calls a node in an attribute.
 */
final class NodeNames {
  private final String attribute;
  private final Map<String, String> byId = new HashMap<>();
  private String suggestion = "";

  /**
   * @param attribute the attribute that holds the names; empty to keep the file's ids
   */
  NodeNames(String attribute) {
    this.attribute = attribute.strip();
  }

  /** Takes note of a value of a node, which may be its name. */
  void offer(String id, String name, String value) {
    if (value.isBlank()) {
      return;
    }
    if (!attribute.isEmpty() && name.equalsIgnoreCase(attribute)) {
      byId.putIfAbsent(id, value.strip());
    } else if (suggestion.isEmpty()
        && (name.equalsIgnoreCase("name") || name.equalsIgnoreCase("label"))
        && !value.strip().equals(id)) {
      suggestion = name;
    }
  }

  /** The id that a node has in the network. One without a name keeps that of the file. */
  String of(String id) {
    return byId.getOrDefault(id, id);
  }

  /** Refuses an attribute that no node has, or tells of one that could be chosen. */
  void report(Draft draft) {
    if (!attribute.isEmpty() && byId.isEmpty()) {
      throw new InputException(
          draft.place(0),
          "No node has a value under "
              + Draft.quote(attribute)
              + (suggestion.isEmpty()
                  ? ". Leave --id-attribute out."
                  : ". Try --id-attribute " + suggestion + "."));
    }
    if (attribute.isEmpty() && !suggestion.isEmpty()) {
      draft.note(
          Note.Severity.INFO,
          draft.place(0),
          "To call the nodes by their " + suggestion + "s, use --id-attribute " + suggestion + ".");
    }
  }
}
