package org.venation.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import org.venation.api.Settings;
import org.venation.api.run.Engine;
import org.venation.launcher.Embedded;
import org.venation.model.InputException;

/** The command {@code benchmarks/run}. Progress goes to standard error, the table to output. */
public final class Main {
  /** With the reference BLAS this row takes as long as all the others together. */
  private static final String ON_REQUEST = "csdp-1000";

  private static final String USAGE =
      """
      Usage: benchmarks/run [ROW...]
             benchmarks/run soak [--count 500] [--seed 1] [--nodes 3000] [--optimizer auto]
      Without a name all rows but csdp-1000 are measured.
      The exit code is 1 if an answer is wrong or unproven.
      Rows:\
      """;

  private Main() {}

  /** Measures the rows that the arguments name, or runs the soak. */
  public static void main(String[] arguments) throws Exception {
    Locale.setDefault(Locale.ROOT);
    List<String> words = List.of(arguments);
    int exitCode;
    try {
      exitCode = words.indexOf("soak") == 0 ? soak(words.subList(1, words.size())) : measure(words);
    } catch (InputException | IOException e) {
      System.err.println("Error: " + e.getMessage());
      exitCode = e instanceof InputException ? 2 : 1;
    }
    System.exit(exitCode);
  }

  private static int soak(List<String> words) throws InterruptedException {
    Settings settings = Settings.NONE;
    for (int index = 0; index < words.size(); index += 2) {
      String flag = words.get(index);
      if (index + 1 == words.size()
          || Soak.OPTIONS.stream().noneMatch(option -> flag.equals("--" + option.key()))) {
        throw new InputException("'" + flag + "' is no flag of the soak, or lacks its value.");
      }
      settings = settings.with(flag.substring(2), words.get(index + 1));
    }
    settings.check(Soak.OPTIONS);
    try (Embedded venation = Embedded.start()) {
      return new Soak(venation.service(Engine.class), settings).run(System.out) ? 0 : 1;
    }
  }

  private static int measure(List<String> names) throws Exception {
    try (Workshop workshop = new Workshop(Path.of(System.getProperty("venation.root")))) {
      Map<String, Callable<List<Row>>> rows = rows(workshop);
      if (!rows.keySet().containsAll(names)) {
        System.err.println(USAGE + " " + String.join(" ", rows.keySet()));
        return names.contains("--help") ? 0 : 2;
      }
      long start = System.nanoTime();
      List<Row> table = new ArrayList<>();
      try {
        for (Map.Entry<String, Callable<List<Row>>> row : rows.entrySet()) {
          if (names.isEmpty() ? !row.getKey().equals(ON_REQUEST) : names.contains(row.getKey())) {
            System.err.println("Measuring " + row.getKey());
            table.addAll(row.getValue().call());
          }
        }
      } finally {
        System.out.println(Row.markdown(table));
      }
      System.out.printf(
          Locale.ROOT,
          "%s. The table took %.0f s.%n",
          Workshop.hardware(),
          (System.nanoTime() - start) / 1e9);
      return 0;
    }
  }

  private static Map<String, Callable<List<Row>>> rows(Workshop workshop) {
    SmallNetworks small = new SmallNetworks(workshop);
    LargeNetworks large = new LargeNetworks(workshop);
    Map<String, Callable<List<Row>>> rows = new LinkedHashMap<>();
    rows.put("leaf-122", small::solve);
    rows.put("sweep", small::sweep);
    rows.put("subgradient", small::subgradientStep);
    rows.put("leaf-1000", large::thousand);
    rows.put(ON_REQUEST, large::thousandBesideCsdp);
    rows.put("leaf-10000", large::tenThousand);
    rows.put("leaf-100000", large::hundredThousand);
    rows.put("flow", large::flow);
    rows.put("evaluate", large::evaluate);
    rows.put("read", new Reading(workshop)::formats);
    return rows;
  }
}
