package org.venation.format.sdpa.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venation.api.Settings;
import org.venation.api.io.Document;
import org.venation.api.io.Output;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Structure;
import org.venation.model.Graph;
import org.venation.model.InputException;
import org.venation.model.Network;
import org.venation.numerics.Kernels;
import org.venation.numerics.Kirchhoff;
import org.venation.numerics.StandardObjective;
import org.venation.testkit.Networks;
import org.venation.testkit.ReferenceSpectra;

class SdpaExporterTest {
  private static final Network NETWORK = Networks.random(6, 4, 2, 5);
  private static final double[] DESIGN = new SplittableRandom(1).doubles(9, 0.5, 2).toArray();

  private static String write(Network network, Parameters problem, Settings options)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Output output =
        new Output() {
          @Override
          public OutputStream stream() {
            return bytes;
          }

          @Override
          public Optional<OutputStream> companion(String suffix) {
            return Optional.empty();
          }
        };
    new SdpaExporter().write(new Document(network, problem, null), options, output);
    return bytes.toString(StandardCharsets.US_ASCII);
  }

  private static double[] numbers(String line) {
    return Stream.of(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
  }

  /** The least eigenvalue of each block of Σ xᵢ Fᵢ − F₀. */
  private static double[] margins(List<String> lines, double[] point) {
    double[] margins = numbers(lines.get(2));
    for (int block = 0; block < margins.length; block++) {
      int size = (int) Math.abs(margins[block]);
      double[] matrix = new double[size * size];
      for (String line : lines.subList(4, lines.size())) {
        double[] entry = numbers(line);
        if (entry[1] == block + 1) {
          double factor = entry[0] == 0 ? -1 : point[(int) entry[0] - 1];
          matrix[((int) entry[2] - 1) * size + (int) entry[3] - 1] += factor * entry[4];
        }
      }
      double[] values = new double[size];
      assertTrue(Kernels.plain().eigen(false, size, matrix, 0, size, values));
      margins[block] = values[0];
    }
    return margins;
  }

  private static double unit(String text, String name) {
    Matcher matcher = Pattern.compile("Unit of " + name + ": (.*)").matcher(text);
    assertTrue(matcher.find());
    return Double.parseDouble(matcher.group(1));
  }

  @ParameterizedTest
  @CsvSource({
    "0.4, false, false",
    "0, true, false",
    "0.4, true, false",
    "0.4, true, true",
    "0, true, true"
  })
  void putsADesignOnTheBoundaryAtItsObjective(double mu, boolean floored, boolean scaled)
      throws IOException {
    double fiedler = new ReferenceSpectra().fiedler(NETWORK.graph(), DESIGN);
    Parameters problem = new Parameters("robust", 1, 2.5, mu, floored ? fiedler : 0);
    String text = write(NETWORK, problem, Settings.of("sdpa-scaled", Boolean.toString(scaled)));
    List<String> lines = text.lines().filter(line -> !line.startsWith("*")).toList();
    double[] costs = numbers(lines.get(3));
    double[] point = Arrays.copyOf(DESIGN, Integer.parseInt(lines.get(0)));
    point[DESIGN.length] = fiedler;
    Arrays.setAll(point, index -> point[index] / unit(text, "conductivity"));
    for (int load = 0; load < 2; load++) {
      Network alone = NETWORK.withSupplies(NETWORK.loads().get(load).supplies(6));
      point[point.length - 2 + load] =
          Kirchhoff.solve(alone, DESIGN).kinetic() / unit(text, "the objective");
    }

    Structure structure = Structure.of(NETWORK, 1, 2.5, problem.kappa(NETWORK));
    double objective =
        new StandardObjective(NETWORK, structure, new ReferenceSpectra())
            .evaluate(DESIGN, null)
            .total();
    double written = IntStream.range(0, costs.length).mapToDouble(i -> costs[i] * point[i]).sum();
    double[] margins = margins(lines, point);
    assertEquals(objective, written * unit(text, "the objective"), 1e-10);
    assertArrayEquals(new double[3], Arrays.copyOf(margins, 3), 1e-10);
    assertEquals(mu > 0 && floored, margins[3] < 1e-10);
  }

  @Test
  void writesTheEnergyAloneWhenNoProblemIsGiven() throws IOException {
    String text = write(Networks.grid(2, 1), null, Settings.NONE);
    assertTrue(
        text.endsWith("2\n2\n2 -1\n1.0 1.0\n0 1 1 2 1.0\n1 1 1 1 1.0\n1 2 1 1 1.0\n2 1 2 2 1.0\n"));
  }

  @Test
  void refusesWhatIsNoSemidefiniteProgram() {
    Parameters plain = new Parameters("robust", 1, 1, 1, 0);
    Network apart = Network.of(new Graph(3, new int[] {0}, new int[] {1}), new double[] {1});
    assertRefused(NETWORK, new Parameters("hu-cai", 0.5, 1, 0, 0), "--gamma 1");
    assertRefused(NETWORK, new Parameters("other", 1, 1, 0, 0), "'other'");
    assertRefused(NETWORK.withLoads(List.of()), plain, "--min-fiedler");
    assertRefused(apart, plain, "--largest-component");
    assertRefused(Networks.grid(120, 120), plain, "GB");
  }

  private static void assertRefused(Network network, Parameters problem, String words) {
    InputException refusal =
        assertThrows(InputException.class, () -> write(network, problem, Settings.NONE));
    assertTrue(refusal.getMessage().contains(words), refusal.getMessage());
  }
}
