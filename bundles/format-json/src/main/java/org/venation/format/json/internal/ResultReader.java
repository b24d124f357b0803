package org.venation.format.json.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venation.api.io.Document;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Findings;
import org.venation.api.run.Result;
import org.venation.api.run.Status;
import org.venation.api.solve.Certificate;
import org.venation.api.solve.Parameters;
import org.venation.model.Draft;
import org.venation.model.InputException;
import org.venation.model.Network;
import org.venation.model.Note;

/** Reads the keys that a result has beside its network, and joins them to it afterwards. */
final class ResultReader {
  private static final double[] NONE = {};

  private final JsonIn in;
  private final Draft draft;
  private final NetworkReader items;
  private final Map<String, Double> figures = new HashMap<>();
  private final Map<String, List<double[]>> certificate = new HashMap<>();
  private final List<Findings> analyses = new ArrayList<>();
  private final RunReader run;
  private Map<String, Double> parts = Map.of();
  private double[] eigenvalues = NONE;
  private String status = "";
  private String message = "";
  private @Nullable Parameters problem;

  ResultReader(JsonIn in, Draft draft, NetworkReader items) {
    this.in = in;
    this.draft = draft;
    this.items = items;
    run = new RunReader(in);
  }

  /** Reads the value of a key, if it is a key of a result. */
  boolean member(String key) throws IOException {
    switch (key) {
      case "status" -> status = in.text(key);
      case "message" -> message = in.text(key);
      case "problem" -> problem = problem();
      case "objective",
          "energy",
          "kinetic",
          "metabolic",
          "fiedler",
          "lowerBound",
          "gap",
          "criticalMu" ->
          figures.put(key, in.number(key));
      case "multiplicity", "activeEdges", "loops" -> figures.put(key, (double) in.whole(key));
      case "parts" -> parts = in.map(key, () -> in.number(key));
      case "eigenvalues" -> eigenvalues = in.numbers(key);
      case "certificate" -> in.uniqueMembers("'certificate'", this::certificateMember);
      case "analyses" -> in.uniqueMembers("'analyses'", id -> analyses.add(findings(id)));
      case "run" -> in.uniqueMembers("'run'", run::member);
      default -> {
        return false;
      }
    }
    return true;
  }

  boolean hasStatus() {
    return !status.isEmpty();
  }

  Optional<Parameters> statedProblem() {
    return Optional.ofNullable(problem);
  }

  private Parameters problem() throws IOException {
    Map<String, Double> numbers = new HashMap<>();
    List<String> functional = new ArrayList<>();
    in.uniqueMembers(
        "'problem'",
        key -> {
          switch (key) {
            case "functional" -> functional.add(in.text(key));
            case "gamma", "nu", "mu", "minFiedler" -> numbers.put(key, parameter(key));
            default -> in.skip();
          }
        });
    double mu = numbers.getOrDefault("mu", 0.0);
    return new Parameters(
        functional.isEmpty() ? (mu > 0 ? "robust" : "hu-cai") : functional.get(0),
        numbers.getOrDefault("gamma", 1.0),
        numbers.getOrDefault("nu", 1.0),
        mu,
        numbers.getOrDefault("minFiedler", 0.0));
  }

  private double parameter(String key) throws IOException {
    double value = in.finite(key);
    boolean positive = key.equals("gamma") || key.equals("nu");
    if (value < 0 || (value == 0 && positive)) {
      throw in.error("'" + key + "' must be " + (positive ? "above 0." : "0 or more."));
    }
    return value;
  }

  private void certificateMember(String key) throws IOException {
    if (key.equals("potentials") || key.equals("embedding")) {
      certificate.put(key, in.list(key, () -> in.numbers(key)));
    } else {
      in.skip();
    }
  }

  private Findings findings(String id) throws IOException {
    List<String> summary = new ArrayList<>();
    Map<String, Double> numbers = new LinkedHashMap<>();
    Map<String, List<String>> lists = new LinkedHashMap<>();
    Map<String, double[]> onEdges = new LinkedHashMap<>();
    Map<String, double[]> onNodes = new LinkedHashMap<>();
    in.uniqueMembers(
        "An analysis",
        key -> {
          switch (key) {
            case "summary" -> summary.addAll(in.texts(key));
            case "figures" -> numbers.putAll(in.map(key, () -> in.number(key)));
            case "lists" -> lists.putAll(in.map(key, () -> in.texts(key)));
            case "edgeValues" -> onEdges.putAll(in.map(key, () -> in.numbers(key)));
            case "nodeValues" -> onNodes.putAll(in.map(key, () -> in.numbers(key)));
            default -> in.skip();
          }
        });
    return new Findings(id, summary, numbers, lists, onEdges, onNodes);
  }

  /** The result; or the network alone, if it was edited so that the figures no longer fit it. */
  Document result(Network network) {
    Status known =
        Status.byId(status)
            .orElseThrow(
                () -> broken("its 'status' is " + Draft.quote(status) + ", not a known one"));
    if (problem == null) {
      throw broken("it has no 'problem'");
    }
    List<String> misfits = new ArrayList<>();
    Evaluation evaluation = known == Status.UNBOUNDED ? null : evaluation(network, misfits);
    Certificate proof =
        certificate.isEmpty()
            ? null
            : new Certificate(
                columns("potentials", network, misfits), columns("embedding", network, misfits));
    if (proof != null && proof.potentials().length != network.loads().size()) {
      misfits.add("potentials");
    }
    for (Findings findings : analyses) {
      findings
          .edgeValues()
          .forEach((key, values) -> fit(key, values, network.edgeCount(), misfits));
      findings
          .nodeValues()
          .forEach((key, values) -> fit(key, values, network.nodeCount(), misfits));
    }
    if (!misfits.isEmpty()) {
      draft.note(
          Note.Severity.WARNING,
          draft.place(0),
          "The result's "
              + Draft.quote(misfits.get(0))
              + " is missing or does not fit its network, so only the network is read.");
      return new Document(network, problem, null);
    }
    Result result =
        new Result(
            known,
            message,
            problem,
            network,
            evaluation,
            figure("lowerBound"),
            proof,
            figure("criticalMu"),
            List.copyOf(analyses),
            run.record(),
            figure("gap"));
    return Document.of(result);
  }

  private Evaluation evaluation(Network network, List<String> misfits) {
    if (network.conductivities().isEmpty() && network.edgeCount() > 0) {
      misfits.add("conductivity");
    }
    return new Evaluation(
        figure("objective"),
        figure("kinetic"),
        figure("metabolic"),
        parts,
        eigenvalues,
        (int) figure("multiplicity"),
        (int) figure("activeEdges"),
        (int) figure("loops"),
        fit("flux", items.flux.build().toArray(), network.edgeCount(), misfits),
        fit("pressure", items.pressure.build().toArray(), network.nodeCount(), misfits),
        fit("fiedlerVector", items.fiedlerVector.build().toArray(), network.nodeCount(), misfits),
        figure("energy"),
        figure("fiedler"));
  }

  private static double[] fit(String key, double[] values, int size, List<String> misfits) {
    if (values.length != 0 && values.length != size) {
      misfits.add(key);
    }
    return values;
  }

  /** Turns the rows of the file, one a node, into columns. */
  private double[][] columns(String key, Network network, List<String> misfits) {
    List<double[]> rows = certificate.getOrDefault(key, List.of());
    int width = rows.isEmpty() ? 0 : rows.get(0).length;
    if ((!rows.isEmpty() && rows.size() != network.nodeCount())
        || rows.stream().anyMatch(row -> row.length != width)) {
      misfits.add(key);
      return new double[0][];
    }
    double[][] columns = new double[width][rows.size()];
    for (int node = 0; node < rows.size(); node++) {
      for (int column = 0; column < width; column++) {
        columns[column][node] = rows.get(node)[column];
      }
    }
    return columns;
  }

  private double figure(String key) {
    return figures.getOrDefault(key, Double.NaN);
  }

  private InputException broken(String cause) {
    return new InputException(
        draft.place(0), "It is no whole result: " + cause + ". Solve again, or correct it.");
  }
}
