package org.venation.launcher.host;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.solve.Certificate;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;

/** An optimizer that misbehaves as its option says. */
public final class Rogue implements Optimizer {
  private static final Option<String> FAULT =
      Option.choice("fault", "What to do wrong.", "none", "throw", "nan", "short", "lie", "deaf")
          .byDefault("none");

  @Override
  public String id() {
    return "rogue";
  }

  @Override
  public String description() {
    return "Misbehaves on request.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FAULT);
  }

  @Override
  public Suitability suitability(Problem problem, Settings options) {
    return Suitability.of(Suitability.Fit.LAST_RESORT, 1e9, 0);
  }

  @Override
  public Solution solve(Problem problem, RunContext context) {
    System.out.println("the rogue is at work");
    String fault = context.options().get(FAULT);
    double[] design = new double[problem.network().edgeCount() - (fault.equals("short") ? 1 : 0)];
    Arrays.fill(design, fault.equals("nan") ? Double.NaN : 1);
    if (fault.equals("throw")) {
      throw new IllegalStateException("out of order");
    }
    if (fault.equals("lie")) {
      double[] potentials =
          problem.network().loads().get(0).supplies(problem.network().nodeCount());
      Arrays.setAll(potentials, node -> 1e3 * potentials[node]);
      return Solution.certified(
          design, new Certificate(new double[][] {potentials}, new double[0][]));
    }
    if (fault.equals("deaf")) {
      context.offer(Solution.of(design));
      Runtime.getRuntime().addShutdownHook(new Thread(Rogue::hang));
      Thread helper = new Thread(Rogue::hang);
      helper.setDaemon(false);
      helper.start();
      hang();
    }
    return Solution.of(design);
  }

  private static void hang() {
    while (true) {
      Thread.interrupted();
      LockSupport.park();
    }
  }
}
