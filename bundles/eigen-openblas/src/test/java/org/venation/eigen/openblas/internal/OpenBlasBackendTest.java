package org.venation.eigen.openblas.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.venation.api.eigen.EigenBackend;
import org.venation.testkit.EigenBackendContract;

class OpenBlasBackendTest extends EigenBackendContract {
  @Override
  protected EigenBackend backend() {
    assumeTrue(!"none".equals(System.getProperty("venation.natives")), "built without natives");
    assertTrue(Natives.LAPACK.load(), Natives.LAPACK::failure);
    return new OpenBlasBackend();
  }
}
