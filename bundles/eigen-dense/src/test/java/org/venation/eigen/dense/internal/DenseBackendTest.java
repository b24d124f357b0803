package org.venation.eigen.dense.internal;

import org.venation.api.eigen.EigenBackend;
import org.venation.testkit.EigenBackendContract;

class DenseBackendTest extends EigenBackendContract {
  @Override
  protected EigenBackend backend() {
    return new DenseBackend();
  }
}
