package org.venation.engine.internal;

import java.util.List;
import java.util.Map;
import org.venation.api.eigen.DenseKernels;
import org.venation.api.eigen.EigenBackend;
import org.venation.api.run.Analysis;
import org.venation.api.solve.Functional;
import org.venation.api.solve.Optimizer;

/** The contributions that are installed at this moment. Each list is live, best ranked first. */
interface Services {
  List<Functional> functionals();

  List<Optimizer> optimizers();

  List<EigenBackend> eigenBackends();

  List<DenseKernels> kernels();

  List<Analysis> analyses();

  /** The bundles that are not running and would meet a need. */
  List<String> absentProviders(String kind, Map<String, String> need);
}
