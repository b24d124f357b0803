package org.venation.engine.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.venation.api.eigen.DenseKernels;
import org.venation.api.eigen.EigenBackend;
import org.venation.api.host.Plugins;
import org.venation.api.run.Analysis;
import org.venation.api.run.Engine;
import org.venation.api.solve.Functional;
import org.venation.api.solve.Optimizer;

/** Publishes the engine, and tracks the contributions as they come and go. */
@Component(service = Engine.class)
public final class EngineComponent extends Workbench {
  @Reference private volatile List<Functional> functionals = List.of();
  @Reference private volatile List<Optimizer> optimizers = List.of();
  @Reference private volatile List<EigenBackend> eigenBackends = List.of();
  @Reference private volatile List<DenseKernels> kernels = List.of();
  @Reference private volatile List<Analysis> analyses = List.of();

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Plugins plugins;

  @Override
  Services services() {
    return new Tracked();
  }

  /** Declarative Services sorts the best ranked last. */
  private static <T> List<T> bestFirst(List<T> tracked) {
    List<T> reversed = new ArrayList<>(tracked);
    Collections.reverse(reversed);
    return reversed;
  }

  private final class Tracked implements Services {
    @Override
    public List<Functional> functionals() {
      return bestFirst(functionals);
    }

    @Override
    public List<Optimizer> optimizers() {
      return bestFirst(optimizers);
    }

    @Override
    public List<EigenBackend> eigenBackends() {
      return bestFirst(eigenBackends);
    }

    @Override
    public List<DenseKernels> kernels() {
      return bestFirst(kernels);
    }

    @Override
    public List<Analysis> analyses() {
      return bestFirst(analyses);
    }

    @Override
    public List<String> absentProviders(String kind, Map<String, String> need) {
      Plugins host = plugins;
      return host == null ? List.of() : host.absentProviders(kind, need);
    }
  }
}
