package org.venation.model;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The input rules that decide which nodes a network has. */
final class NodeRules {
  private static final int COMPONENTS_NAMED = 5;

  private final InputRules rules;
  private final Draft draft;

  NodeRules(InputRules rules, Draft draft) {
    this.rules = rules;
    this.draft = draft;
  }

  /** The nodes in the order of their declarations. */
  int[] declaredNodes() {
    int count = draft.ids.size();
    if (count == 0) {
      throw new InputException(
          draft.place(0), "There are no nodes in it. Check that it is the right file, and whole.");
    }
    int unknown = draft.declared.nextClearBit(0);
    if (unknown < count && !draft.nodesImplied) {
      int others = count - draft.declarations.size() - 1;
      String list = draft.nodeFilePlace().file();
      throw new InputException(
          draft.nodePlace(unknown),
          "Node "
              + Words.quote(draft.ids.get(unknown))
              + " is not among the nodes"
              + (list.equals(draft.file) ? "" : " of " + list)
              + (others > 0 ? ", like " + Words.count(others, "other") : "")
              + ". Add it there, or correct the id.");
    }
    for (; unknown < count; unknown = draft.declared.nextClearBit(unknown + 1)) {
      draft.declarations.add(unknown);
    }
    return draft.declarations.toArray();
  }

  void settlePositions() {
    draft.attributes.takeNodes();
    if (rules.geographic != null) {
      draft.geographic = rules.geographic;
    }
    Positions.check(draft);
  }

  /** The nodes that remain under the rule on components. */
  int[] connectedNodes(int[] nodes) {
    if (!rules.largestComponent && !rules.mustConnect) {
      return nodes;
    }
    int[] roots = roots();
    int[] sizes = new int[roots.length];
    Ints firsts = new Ints();
    for (int node : nodes) {
      if (sizes[roots[node]]++ == 0) {
        firsts.add(node);
      }
    }
    if (firsts.size() == 1) {
      return nodes;
    }
    List<Integer> bySize =
        Arrays.stream(firsts.toArray())
            .boxed()
            .sorted(Comparator.comparingInt(node -> -sizes[roots[node]]))
            .toList();
    if (!rules.largestComponent) {
      throw inParts(bySize, roots, sizes);
    }
    int largest = roots[bySize.get(0)];
    draft.alter(
        Note.Severity.WARNING,
        draft.nodePlace(bySize.get(1)),
        "Kept the largest of "
            + Words.count(firsts.size(), "component")
            + " and dropped "
            + Words.count(nodes.length - sizes[largest], "node")
            + ", such as "
            + Words.quote(draft.ids.get(bySize.get(1)))
            + ".");
    return Arrays.stream(nodes).filter(node -> roots[node] == largest).toArray();
  }

  private InputException inParts(List<Integer> bySize, int[] roots, int[] sizes) {
    String parts =
        bySize.stream()
            .limit(COMPONENTS_NAMED)
            .map(
                node ->
                    Words.count(sizes[roots[node]], "node")
                        + " with "
                        + Words.quote(draft.ids.get(node)))
            .collect(Collectors.joining(", "));
    return new InputException(
        draft.place(0).atNode(draft.ids.get(bySize.get(1))),
        "The network falls into "
            + Words.count(bySize.size(), "component")
            + ": "
            + parts
            + (bySize.size() > COMPONENTS_NAMED ? ", …" : "")
            + ". Join them, or keep the first with --largest-component.");
  }

  /** For each node, one node that stands for its component. */
  private int[] roots() {
    int[] parent = IntStream.range(0, draft.ids.size()).toArray();
    for (int edge = 0; edge < draft.edges.count(); edge++) {
      int first = root(parent, draft.edges.sources.get(edge));
      int second = root(parent, draft.edges.targets.get(edge));
      parent[Math.max(first, second)] = Math.min(first, second);
    }
    Arrays.setAll(parent, node -> root(parent, node));
    return parent;
  }

  private static int root(int[] parent, int start) {
    int node = start;
    while (parent[node] != node) {
      parent[node] = parent[parent[node]];
      node = parent[node];
    }
    return node;
  }
}
