package org.venation.generators.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.api.Settings;
import org.venation.api.io.Generator;
import org.venation.model.InputException;
import org.venation.model.Network;
import org.venation.testkit.GeneratorContract;

class GeneratorsTest {
  @Nested
  class Leaf extends GeneratorContract {
    @Override
    protected Generator generator() {
      return new LeafGenerator();
    }

    @Test
    void hasEverySizeExactly() {
      for (int size = 4; size < 60; size++) {
        assertEquals(size, generator().generate(size, size, Settings.NONE).nodeCount());
      }
    }

    @ParameterizedTest
    @ValueSource(ints = {122, 1000, 5000})
    void isFedAtTheStemAndHasNoThinTriangle(int size) {
      Network leaf = generator().generate(size, 1, Settings.NONE);
      assertEquals(0, leaf.geometry().orElseThrow().x(0));
      assertEquals(1, leaf.loads().get(0).supplies(size)[0]);
      double longest = Arrays.stream(leaf.lengths()).max().orElseThrow();
      assertTrue(longest < 2.5 * leaf.minLength(), longest / leaf.minLength() + " times");
      assertTrue(leaf.edgeCount() > 3 * size - 5 * Math.sqrt(size));
    }

    @Test
    void changesWithTheSeed() {
      assertFalse(
          Arrays.equals(
              generator().generate(50, 1, Settings.NONE).lengths(),
              generator().generate(50, 2, Settings.NONE).lengths()));
    }
  }

  @Nested
  class Grid extends GeneratorContract {
    @Override
    protected Generator generator() {
      return new GridGenerator();
    }

    @Test
    void isALatticeOfUnitEdges() {
      Network grid = generator().generate(900, 1, Settings.NONE);
      assertEquals(2 * 30 * 29, grid.edgeCount());
      assertTrue(Arrays.stream(grid.lengths()).allMatch(length -> length == 1));
    }
  }

  @Nested
  class Complete extends GeneratorContract {
    @Override
    protected Generator generator() {
      return new CompleteGenerator();
    }

    @Test
    void joinsEveryPairUpToTheLimit() {
      assertEquals(66, generator().generate(12, 1, Settings.NONE).edgeCount());
      assertThrows(InputException.class, () -> generator().generate(4473, 1, Settings.NONE));
    }
  }

  @Nested
  class Scatter extends GeneratorContract {
    @Override
    protected Generator generator() {
      return new ScatterGenerator();
    }

    @Test
    void hasManySuppliesOfEachSign() {
      double[] supplies = generator().generate(200, 1, Settings.NONE).loads().get(0).supplies(200);
      assertEquals(100, (double) Arrays.stream(supplies).filter(supply -> supply > 0).count(), 25);
    }
  }
}
