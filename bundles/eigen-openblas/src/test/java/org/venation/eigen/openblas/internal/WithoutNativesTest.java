package org.venation.eigen.openblas.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.eigen.DenseKernels;
import org.venation.api.eigen.EigenBackend;
import org.venation.api.eigen.EigenRequest;
import org.venation.model.InputException;
import org.venation.model.Network;
import org.venation.testkit.DenseKernelsContract;
import org.venation.testkit.Networks;

/** Where the natives don't load, the kernels still compute and the backend says why it can't. */
class WithoutNativesTest extends DenseKernelsContract {
  static final class Absent {
    static {
      System.loadLibrary("venation-absent");
    }

    private Absent() {}
  }

  private static Natives absent() {
    return new Natives("WithoutNativesTest$" + Absent.class.getSimpleName());
  }

  @Override
  protected DenseKernels kernels() {
    return new OpenBlasKernels(absent(), 1);
  }

  @Test
  void theKernelsAreNeverWorthIt() {
    assertFalse(kernels().repays(1e15));
  }

  @Test
  void smallWorkLoadsNothing() {
    Natives natives = absent();
    Network grid = Networks.grid(40, 40);
    assertFalse(new OpenBlasKernels(natives, 1).repays(1e8));
    assertEquals(
        Suitability.Fit.LAST_RESORT,
        new OpenBlasBackend(natives)
            .suitability(EigenRequest.of(grid.graph(), grid.lengths(), 4))
            .fit());
    assertNull(natives.failure());
  }

  @Test
  void theBackendStepsAsideAndNamesTheOthers() {
    Network grid = Networks.grid(40, 40);
    EigenRequest request = EigenRequest.of(grid.graph(), grid.lengths(), 400);
    EigenBackend backend = new OpenBlasBackend(absent());
    assertTrue(backend.suitability(request).reason().contains("does not load"));
    InputException error =
        assertThrows(InputException.class, () -> backend.smallest(request, Settings.NONE));
    assertTrue(error.getMessage().contains("--eigen auto"));
  }
}
