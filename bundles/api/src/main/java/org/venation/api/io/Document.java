package org.venation.api.io;

import org.jspecify.annotations.Nullable;
import org.venation.api.run.Result;
import org.venation.api.solve.Parameters;
import org.venation.model.Network;

/**
 * What a file holds or is to hold.
 *
 * @param network the network, with its design if it has one
 * @param problem the parameters, if known
 * @param result the result, if there is one; its network and parameters are the two above
 */
public record Document(Network network, @Nullable Parameters problem, @Nullable Result result) {
  /** A network alone. */
  public static Document of(Network network) {
    return new Document(network, null, null);
  }

  /** A result. */
  public static Document of(Result result) {
    return new Document(result.network(), result.problem(), result);
  }
}
