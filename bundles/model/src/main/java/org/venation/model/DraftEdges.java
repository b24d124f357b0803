package org.venation.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The edges of a draft, as columns. */
final class DraftEdges {
  final Ints sources = new Ints();
  final Ints targets = new Ints();
  final Ints lines = new Ints();
  final List<String> ids = new ArrayList<>();
  final Map<Integer, double[]> bends = new HashMap<>();
  Doubles lengths = new Doubles();
  Doubles conductivities = new Doubles();

  int count() {
    return sources.size();
  }

  int add(int source, int target, int line) {
    sources.add(source);
    targets.add(target);
    lines.add(line);
    return count() - 1;
  }

  String id(int edge) {
    return edge < ids.size() ? ids.get(edge) : "";
  }

  void setId(int edge, String id) {
    while (ids.size() <= edge) {
      ids.add("");
    }
    ids.set(edge, id);
  }
}
