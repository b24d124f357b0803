package org.venation.launcher.host;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.eigen.Spectra;
import org.venation.api.solve.Functional;
import org.venation.api.solve.Objective;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Value;
import org.venation.model.Network;

/** A functional that misbehaves as its option says. */
public final class RogueFunctional implements Functional {
  private static final Option<String> FAULT =
      Option.choice("fault", "What to do wrong.", "throw", "nan", "hang").byDefault("throw");

  @Override
  public String id() {
    return "rogue-cost";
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
  public Objective bind(Network network, Parameters parameters, Settings options, Spectra spectra) {
    String fault = options.get(FAULT);
    return (conductivities, subgradient) -> {
      if (fault.equals("throw")) {
        throw new IllegalStateException("out of order");
      }
      while (fault.equals("hang")) {
        Thread.interrupted();
        LockSupport.park();
      }
      return Value.ZERO.plus("cost", Double.NaN);
    };
  }
}
