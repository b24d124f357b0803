package org.venation.ui.web.internal.edit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.venation.model.Geometry;
import org.venation.model.Graph;
import org.venation.model.InputException;
import org.venation.model.LoadCase;
import org.venation.model.Network;
import org.venation.ui.web.internal.http.Body;

class EditTest {
  private static final Geometry CORNER =
      Geometry.plane(new double[] {0, 3, 3}, new double[] {0, 0, 4});

  /** The first edge is as long as its ends are apart; the second winds, like a pipe. */
  private static final Network PATH =
      Network.of(new Graph(3, new int[] {0, 1}, new int[] {1, 2}), new double[] {3, 10})
          .withNodeIds(List.of("a", "b", "c"))
          .withSupplies(2, -1, -1)
          .withGeometry(CORNER);

  private static Network edit(Network network, String request) {
    return Edit.apply(network, CORNER, Body.parse(request.replace('\'', '"')));
  }

  private static double[] supplies(Network network) {
    double[] all = new double[network.nodeCount()];
    LoadCase load = network.loads().get(0);
    for (int entry = 0; entry < load.size(); entry++) {
      all[load.node(entry)] = load.amount(entry);
    }
    return all;
  }

  @Test
  void aMoveChangesDistancesAndKeepsMeasuredLengths() {
    Network moved = edit(PATH, "{'op': 'move', 'nodes': [1], 'dx': 0, 'dy': -4}");
    assertArrayEquals(new double[] {5, 10}, moved.lengths(), 1e-12);
  }

  @Test
  void aMoveOnAMapKeepsDegreesAndMetres() {
    double metresADegree = 6_371_008.8 * Math.PI / 180;
    Network mapped =
        Network.of(PATH.graph(), new double[] {0.03 * metresADegree, 0.04 * metresADegree})
            .withGeometry(
                new Geometry(
                    new double[] {10, 10.03, 10.03},
                    new double[] {0, 0, 0.04},
                    null,
                    true,
                    Map.of()));
    Network moved = edit(mapped, "{'op': 'move', 'nodes': [2], 'dx': 0, 'dy': 2}");
    assertEquals(0.06, moved.geometry().orElseThrow().y(2), 1e-9);
    assertEquals(0.06 * metresADegree, moved.length(1), 1e-3);
  }

  @Test
  void aNewEdgeWindsAsMuchAsTheTypicalOne() {
    assertEquals(
        5 * 2.5, edit(PATH, "{'op': 'add-edge', 'source': 0, 'target': 2}").length(2), 1e-12);
  }

  @Test
  void deletingANodeTakesItsEdgesAndItsSupply() {
    Network rest = edit(PATH, "{'op': 'delete', 'nodes': [0]}");
    assertEquals("b", rest.nodeId(0));
    assertArrayEquals(new double[] {10}, rest.lengths());
    assertArrayEquals(new double[] {-1, -1}, supplies(rest));
  }

  @Test
  void suppliesAreSetBalancedAndShared() {
    Network set = edit(PATH, "{'op': 'set-supply', 'nodes': [2], 'supply': -3}");
    assertArrayEquals(new double[] {2, -0.5, -1.5}, supplies(edit(set, "{'op': 'balance'}")));
    assertArrayEquals(
        new double[] {-0.5, 1, -0.5}, supplies(edit(set, "{'op': 'make-source', 'node': 1}")));
  }

  @Test
  void anEditThatWouldBreakTheNetworkSaysWhy() {
    Map.of(
            "{'op': 'add-edge', 'source': 1, 'target': 0}", "already joined",
            "{'op': 'add-edge', 'source': 1, 'target': 1}", "two different nodes",
            "{'op': 'add-edge', 'source': 1, 'target': 3}", "target",
            "{'op': 'move', 'nodes': [1], 'dx': -3, 'dy': 0}", "a–b would have the length 0",
            "{'op': 'delete', 'nodes': [0, 1, 2]}", "at least one node",
            "{'op': 'rename-node', 'node': 0, 'id': 'b'}", "taken",
            "{'op': 'set-length', 'edges': [0], 'length': 0}", "above 0",
            "{'op': 'set-supply', 'nodes': [0], 'supply': 'NaN'}", "supply")
        .forEach(
            (request, reason) -> {
              String message =
                  assertThrows(InputException.class, () -> edit(PATH, request)).getMessage();
              assertTrue(message.contains(reason), message);
            });
  }
}
