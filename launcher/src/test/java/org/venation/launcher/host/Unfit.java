package org.venation.launcher.host;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;

/** Neither an activator nor an optimizer that can be created. */
public final class Unfit implements BundleActivator, Optimizer {
  public Unfit() {
    throw new IllegalStateException("no licence found");
  }

  @Override
  public void start(BundleContext context) {}

  @Override
  public void stop(BundleContext context) {}

  @Override
  public String id() {
    return "unfit";
  }

  @Override
  public String description() {
    return id();
  }

  @Override
  public Suitability suitability(Problem problem, Settings options) {
    return Suitability.refuse("it is never created");
  }

  @Override
  public Solution solve(Problem problem, RunContext context) {
    throw new UnsupportedOperationException();
  }
}
