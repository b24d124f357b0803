package org.venation.format.sdpa.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Numbers;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.io.Document;
import org.venation.api.io.Exporter;
import org.venation.api.io.Output;
import org.venation.api.solve.Parameters;
import org.venation.model.Components;
import org.venation.model.InputException;
import org.venation.model.Network;

/** The sparse format of SDPA, which CSDP and most other semidefinite solvers read too. */
@Component(service = Exporter.class)
public final class SdpaExporter implements Exporter {
  static final Option<Boolean> SCALED =
      Option.flag(
          "sdpa-scaled",
          "Write the semidefinite program in units of order 1, which general solvers need for"
              + " networks in metres or litres. Its first lines give the units.");

  @Override
  public String id() {
    return "sdpa";
  }

  @Override
  public String description() {
    return "The problem for γ = 1 as a semidefinite program, for SDPA, CSDP and other solvers.";
  }

  @Override
  public List<String> extensions() {
    return List.of("dat-s");
  }

  @Override
  public String mediaType() {
    return "text/plain";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SCALED);
  }

  @Override
  public void check(Network network, Settings options) {
    if (network.edgeCount() == 0 || Components.of(network.graph()).count() > 1) {
      throw new InputException(
          "A semidefinite program needs a connected network. Add edges with --connect, or use"
              + " --largest-component.");
    }
  }

  @Override
  public void write(Document document, Settings options, Output output) throws IOException {
    Network network = document.network();
    check(network, options);
    Parameters problem =
        document.problem() == null ? new Parameters("hu-cai", 1, 1, 0, 0) : document.problem();
    checkProblem(network, problem);
    Writer writer =
        new BufferedWriter(new OutputStreamWriter(output.stream(), StandardCharsets.US_ASCII));
    new Program(network, problem, options.get(SCALED), writer).write();
    writer.flush();
  }

  private static void checkProblem(Network network, Parameters problem) {
    if (!List.of("hu-cai", "robust").contains(problem.functional())) {
      throw new InputException(
          "The functional '"
              + problem.functional()
              + "' can't be written as a semidefinite program. Use hu-cai or robust.");
    }
    if (problem.gamma() != 1) {
      throw new InputException(
          "The SDPA format holds the problem for γ = 1 only, and γ is "
              + Numbers.exact(problem.gamma())
              + ". Use --gamma 1, or another output format.");
    }
    if (network.loads().isEmpty() && problem.minFiedler() == 0) {
      throw new InputException(
          "No node has a supply, so there is no problem to write. Give supplies, --source NODE or"
              + " --min-fiedler.");
    }
    double bytes = Program.estimateBytes(network, problem);
    if (bytes > Program.MOST_BYTES) {
      throw new InputException(
          "The semidefinite program would take about "
              + Numbers.bytes(bytes)
              + ", far beyond what general solvers can handle. Use a smaller network, or `solve`.");
    }
  }
}
