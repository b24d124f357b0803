package org.venation.api.eigen;

import org.osgi.annotation.versioning.ConsumerType;
import org.venation.api.Contribution;
import org.venation.api.Settings;
import org.venation.api.Suitability;

/** Extension point: computes the low end of a Laplacian's spectrum. */
@ConsumerType
public interface EigenBackend extends Contribution {
  /** How well this backend suits a request. It is asked before every call, so it is quick. */
  Suitability suitability(EigenRequest request);

  /**
   * Answers a request. The same request gives the same answer.
   *
   * @param options the values of this backend's own options
   */
  Eigenpairs smallest(EigenRequest request, Settings options);
}
