package org.venation.engine.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.api.run.Status;
import org.venation.api.solve.Certificate;
import org.venation.api.solve.Parameters;
import org.venation.model.Network;

/**
 * A design as the engine judged it.
 *
 * @param optimizer the id of the optimizer that gave it
 * @param lowerBound the bound that is proven; NaN if none
 */
record Verdict(
    Status status,
    String message,
    String optimizer,
    double[] design,
    Evaluation evaluation,
    @Nullable Certificate certificate,
    double lowerBound) {

  Result toResult(
      Run run, Parameters parameters, Network network, double criticalMu, Origin origin) {
    return new Result(
        status,
        message,
        parameters,
        network.withConductivities(design),
        evaluation,
        lowerBound,
        certificate,
        criticalMu,
        List.of(),
        run.record(optimizer, origin));
  }
}
