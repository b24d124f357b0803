package org.venation.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The input rules on supplies: the source, reservoirs, the balance and fluctuating sinks. */
final class SupplyRules {
  /** The share of Σ|S| up to which an imbalance is repaired unasked. */
  private static final double SLIGHT = 1e-6;

  /** The share up to which it is the rounding of doubles, which no rescaling would remove. */
  private static final double ROUNDING = 1e-14;

  private final InputRules rules;
  private final Draft draft;
  private final int[] nodes;
  private final int[] index;
  private int rescaled;
  private String example = "";

  /**
   * @param nodes the node of the draft for each node of the network
   * @param index the node of the network for each node of the draft; −1 if it was dropped
   */
  SupplyRules(InputRules rules, Draft draft, int[] nodes, int[] index) {
    this.rules = rules;
    this.draft = draft;
    this.nodes = nodes;
    this.index = index;
  }

  List<LoadCase> loads() {
    List<LoadCase> loads = new ArrayList<>();
    if (rules.source != null) {
      loads.add(fromSource(rules.source));
    } else if (draft.loads.isEmpty()) {
      loads.add(balanced(withReservoirs(sorted(draft.ownSupplies)), draft.nodeFilePlace()));
    } else {
      draft.loads.forEach(load -> loads.add(balanced(sorted(load), load.place)));
    }
    if (rescaled > 0) {
      draft.alter(
          Note.Severity.WARNING,
          draft.nodeFilePlace(),
          "Rescaled the sinks"
              + (loads.size() > 1 ? " of " + Words.count(rescaled, "load case") : "")
              + " to match the sources: "
              + example
              + ".");
    }
    if (loads.stream().allMatch(load -> load.size() == 0)) {
      loads.clear();
    }
    return rules.fluctuatingSinks ? fluctuating(loads) : loads;
  }

  private LoadCase fromSource(String id) {
    int node = draft.number(id);
    if (node < 0 || index[node] < 0) {
      throw new InputException(
          draft.nodeFilePlace(),
          "The source "
              + Words.quote(id)
              + (node < 0 ? " is not among the nodes" : " is not in the largest component")
              + ". Give --source one of "
              + Words.list(Arrays.stream(nodes).limit(10).mapToObj(draft.ids::get).toList())
              + ".");
    }
    double[] supplies = new double[nodes.length];
    if (nodes.length > 1) {
      Arrays.fill(supplies, -1.0 / (nodes.length - 1));
      supplies[index[node]] = 1;
    }
    draft.altered = true;
    if (!draft.loads.isEmpty() || draft.ownSupplies.nodes.size() > 0) {
      draft.note(Note.Severity.INFO, draft.place(0), "--source replaces the file's supplies.");
    }
    return LoadCase.of("", 1, supplies);
  }

  /** A load case on the nodes that remain, in their order. */
  private LoadCase sorted(DraftLoad load) {
    long[] keys =
        IntStream.range(0, load.nodes.size())
            .filter(entry -> index[load.nodes.get(entry)] >= 0)
            .mapToLong(entry -> ((long) index[load.nodes.get(entry)] << 32) | entry)
            .sorted()
            .toArray();
    int[] supplied = new int[keys.length];
    double[] amounts = new double[keys.length];
    for (int entry = 0; entry < keys.length; entry++) {
      supplied[entry] = (int) (keys[entry] >> 32);
      amounts[entry] = load.amounts.get((int) keys[entry]);
      if (entry > 0 && supplied[entry] == supplied[entry - 1]) {
        int node = nodes[supplied[entry]];
        throw new InputException(
            draft.nodePlace(node),
            "More than one supply or demand is given for "
                + draft.nodeName(node)
                + in(load.name)
                + ". Give one, the net amount.");
      }
    }
    if (!Double.isFinite(Arrays.stream(amounts).map(Math::abs).sum())) {
      throw new InputException(
          load.place, "The supplies are too large to add up. Use a larger unit.");
    }
    return new LoadCase(load.name, load.weight, supplied, amounts);
  }

  private LoadCase withReservoirs(LoadCase load) {
    Ints ranks = draft.reservoirRanks;
    int first = Arrays.stream(nodes).map(ranks::get).filter(rank -> rank > 0).min().orElse(-1);
    if (first < 0) {
      return load;
    }
    int[] feeders =
        IntStream.range(0, nodes.length).filter(node -> ranks.get(nodes[node]) == first).toArray();
    double[] supplies = load.supplies(nodes.length);
    double total = Arrays.stream(supplies).sum();
    boolean balances = Math.abs(total) <= ROUNDING * Arrays.stream(supplies).map(Math::abs).sum();
    for (int feeder : feeders) {
      supplies[feeder] -= balances ? 0 : total / feeders.length;
    }
    return LoadCase.of("", 1, supplies);
  }

  private LoadCase balanced(LoadCase load, Place place) {
    double in = total(load, 1);
    double out = total(load, -1);
    double excess = Math.abs(in - out);
    boolean slight = excess <= SLIGHT * in + SLIGHT * out;
    if (excess <= ROUNDING * in + ROUNDING * out
        || (!rules.balance && (!rules.mustBalance || (slight && rules.keepSupplies)))) {
      return load;
    }
    String amounts =
        "the sources"
            + in(load.name())
            + " give "
            + Words.number(in)
            + " and the sinks take "
            + Words.number(out)
            + ", an imbalance of "
            + Words.number(in - out);
    if (in == 0 || out == 0 || (!slight && !rules.balance)) {
      throw new InputException(
          place,
          "The supplies don't balance: "
              + amounts
              + (in == 0 || out == 0
                  ? ". Give sources a positive supply and sinks a negative one, or use --source"
                      + " NODE."
                  : ". Correct them, or rescale the sinks with --balance."));
    }
    if (rescaled++ == 0) {
      example = amounts;
    }
    int[] supplied = IntStream.range(0, load.size()).map(load::node).toArray();
    double[] scaled =
        IntStream.range(0, load.size())
            .mapToDouble(load::amount)
            .map(amount -> amount < 0 ? amount / out * in : amount)
            .toArray();
    return new LoadCase(load.name(), load.weight(), supplied, scaled);
  }

  /** What the sources give (sign 1) or the sinks take (sign −1), by a compensated sum. */
  private static double total(LoadCase load, int sign) {
    return IntStream.range(0, load.size())
        .mapToDouble(entry -> Math.max(0, sign * load.amount(entry)))
        .sum();
  }

  private List<LoadCase> fluctuating(List<LoadCase> loads) {
    if (loads.size() != 1 || total(loads.get(0), 1) == 0 || total(loads.get(0), -1) == 0) {
      throw new InputException(
          draft.place(0),
          loads.size() > 1
              ? "--fluctuating-sinks starts from one load case, and there are "
                  + Words.whole(loads.size())
                  + ". Leave it out, or use --source NODE."
              : "--fluctuating-sinks needs a source and a sink. Add supplies, or use --source"
                  + " NODE.");
    }
    LoadCase load = loads.get(0);
    int[] sources = IntStream.range(0, load.size()).filter(e -> load.amount(e) > 0).toArray();
    int[] sinks = IntStream.range(0, load.size()).filter(e -> load.amount(e) < 0).toArray();
    draft.reserve(sinks.length * (200 + 12L * sources.length));
    double in = total(load, 1);
    double out = total(load, -1);
    List<LoadCase> cases = new ArrayList<>();
    for (int sink : sinks) {
      int[] entries =
          IntStream.concat(Arrays.stream(sources), IntStream.of(sink)).sorted().toArray();
      double share = rules.sinksByDemand ? -load.amount(sink) / out : 1.0 / sinks.length;
      cases.add(
          new LoadCase(
              draft.ids.get(nodes[load.node(sink)]),
              Math.max(Double.MIN_NORMAL, load.weight() * share),
              Arrays.stream(entries).map(load::node).toArray(),
              Arrays.stream(entries).mapToDouble(e -> e == sink ? -in : load.amount(e)).toArray()));
    }
    draft.alter(
        Note.Severity.INFO,
        draft.place(0),
        "Made "
            + Words.count(cases.size(), "load case")
            + ", in each of which one sink takes the whole supply.");
    return cases;
  }

  private static String in(String load) {
    return load.isEmpty() ? "" : " in load case " + Words.quote(load);
  }
}
