package org.venation.model;

/** The supplies of one load case in the order in which a file gives them. */
final class DraftLoad {
  final String name;
  final double weight;
  final Place place;
  final Ints nodes = new Ints();
  final Doubles amounts = new Doubles();

  DraftLoad(String name, double weight, Place place) {
    if (!(weight > 0 && Double.isFinite(weight))) {
      throw new InputException(
          place,
          "The weight of load case "
              + Words.quote(name)
              + " is not a positive number. Correct it, or remove the load case.");
    }
    this.name = name;
    this.weight = weight;
    this.place = place;
  }

  void add(int node, double amount) {
    if (amount != 0) {
      amounts.set(nodes.size(), amount);
      nodes.add(node);
    }
  }
}
