package org.venation.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.venation.api.Settings;
import org.venation.api.io.Document;
import org.venation.api.io.Exporter;
import org.venation.api.io.Imported;
import org.venation.api.io.Importer;
import org.venation.api.io.NetworkFiles;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Findings;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.api.run.RunRecord;
import org.venation.api.run.Status;
import org.venation.api.solve.Certificate;
import org.venation.api.solve.Parameters;
import org.venation.model.Geometry;
import org.venation.model.Graph;
import org.venation.model.InputException;
import org.venation.model.LoadCase;
import org.venation.model.Network;

/** What every {@link Exporter} must do. Extend it in a test and return the exporter. */
public abstract class ExporterContract {
  /** For subclasses. */
  protected ExporterContract() {}

  /** The exporter under test. */
  protected abstract Exporter exporter();

  /** The importer that must read the same network back, if the format has one. */
  protected Optional<Importer> importer() {
    return Optional.empty();
  }

  /** Networks to write. Those that {@link Exporter#check} refuses are passed over. */
  protected List<Network> networks() {
    return List.of(
        Networks.triangle(1, -1, 0),
        Networks.seven(),
        Networks.random(12, 6, 3, 1),
        awkward(false),
        awkward(true),
        awkward(true).withLoads(List.of()).withoutConductivities());
  }

  /** Ids that other programs mistake, extreme numbers, bends, twins and a node without a place. */
  private static Network awkward(boolean geographic) {
    List<String> ids =
        List.of(
            "<script>x</script>",
            "=1+1",
            "\"a,b\"",
            "007",
            "7",
            "7.0",
            "葉",
            " two\nlines\t",
            "'=",
            "#1",
            "a;b",
            "-2",
            "source",
            "&amp; ]]>");
    int count = ids.size();
    double[] x = IntStream.range(0, count).mapToDouble(node -> 8 + node / 7.0).toArray();
    double[] y = IntStream.range(0, count).mapToDouble(node -> -47 + node % 3).toArray();
    x[4] = x[3];
    y[4] = y[3];
    x[9] = Double.NaN;
    y[9] = Double.NaN;
    double[] numbers =
        IntStream.range(1, count).mapToDouble(edge -> 1.234 * Math.pow(1e3, edge - 6)).toArray();
    numbers[1] = 1.234;
    Graph path =
        new Graph(
            count, IntStream.range(1, count).toArray(), IntStream.range(0, count - 1).toArray());
    double[] design = numbers.clone();
    design[0] = 0;
    return Network.of(path, numbers)
        .withName("a <b> & \"c\"")
        .withNodeIds(ids)
        .withEdgeIds(IntStream.range(1, count).mapToObj(e -> e > 9 ? "" : ids.get(e / 2)).toList())
        .withConductivities(design)
        .withLoads(
            List.of(
                new LoadCase("peak, 5@6 (=)", 0.1, new int[] {5, 9}, new double[] {1e-9, -1e-9}),
                new LoadCase("", 1, new int[] {0, 1, 2}, new double[] {0.1, 0.2, -0.3})))
        .withGeometry(
            new Geometry(x, y, null, geographic, Map.of(1, new double[] {8.2, -45.5, 8.1, -45.7})));
  }

  /** A result with every part filled in. Its figures are placeholders, and prove nothing. */
  protected static Result resultOf(Network network) {
    SplittableRandom random = new SplittableRandom(1);
    Supplier<double[]> ofNodes = () -> random.doubles(network.nodeCount(), -1, 1).toArray();
    Supplier<double[]> ofEdges = () -> random.doubles(network.edgeCount()).toArray();
    double[] rise = ofEdges.get();
    rise[0] = Double.POSITIVE_INFINITY;
    Evaluation figures =
        new Evaluation(
            2.5,
            2,
            1,
            Map.of("kinetic", 2.0),
            new double[] {0.25, 0.5},
            1,
            network.edgeCount(),
            0,
            ofEdges.get(),
            ofNodes.get(),
            ofNodes.get());
    Findings findings =
        new Findings(
            "example",
            List.of("A line."),
            Map.of("worst", Double.POSITIVE_INFINITY),
            Map.of("names", List.of(network.edgeName(0))),
            Map.of("rise", rise),
            Map.of("side", ofNodes.get()));
    RunRecord run =
        new RunRecord(
            "example",
            List.of("dense"),
            Map.of("gamma", "1"),
            Map.of("example.starts", "5"),
            Long.MAX_VALUE,
            12,
            0.5,
            Map.of("org.example", "1.0.0"),
            new Origin("example.csv", "00ff", Settings.of("source", "a")));
    double[][] potentials =
        network.loads().stream().map(l -> ofNodes.get()).toArray(double[][]::new);
    return new Result(
        Status.STOPPED,
        "Out of time.",
        new Parameters("robust", 1, 1, 0.5, 0),
        network.withConductivities(network.conductivities().orElseGet(ofEdges)),
        figures,
        2.4,
        new Certificate(potentials, new double[][] {ofNodes.get(), ofNodes.get()}),
        3,
        List.of(findings),
        run);
  }

  private List<Document> documents() {
    List<Document> documents = new ArrayList<>();
    for (Network network : networks()) {
      if (isAccepted(network)) {
        documents.add(Document.of(network));
        documents.add(Document.of(resultOf(network)));
      }
    }
    assertFalse(documents.isEmpty(), "it accepts none of the networks");
    return documents;
  }

  private boolean isAccepted(Network network) {
    try {
      exporter().check(network, Settings.NONE);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  private List<String> bytes(Document document) {
    return TestFiles.bytes(exporter(), document, Settings.NONE).stream()
        .map(HexFormat.of()::formatHex)
        .toList();
  }

  @Test
  void describesItself() {
    Descriptors.check(exporter());
    Descriptors.checkExtensions(exporter().extensions());
    assertTrue(exporter().mediaType().contains("/"), "a media type is type/subtype");
  }

  @Test
  void writesTheSameBytesInEveryLocale() {
    for (Document document : documents()) {
      List<String> expected = bytes(document);
      assertFalse(expected.get(0).isEmpty());
      for (String language : List.of("de", "tr")) {
        Locale locale = Locale.forLanguageTag(language);
        assertEquals(expected, TestFiles.under(locale, () -> bytes(document)));
      }
    }
  }

  @Test
  void isReadBackAsTheSameNetwork() {
    assumeTrue(importer().isPresent(), "the format has no importer");
    for (Document document : documents()) {
      List<String> files = TestFiles.write(exporter(), document, Settings.NONE);
      Imported back =
          TestFiles.read(importer().get(), files, Settings.NONE, NetworkFiles.Purpose.EVALUATE);
      assertEquals(TestFiles.describe(document.network()), TestFiles.describe(back.network()));
    }
  }

  @Test
  void letsAFailureToWriteThrough() {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    Document document = documents().get(0);
    Exception failure =
        assertThrows(
            Exception.class,
            () -> exporter().write(document, Settings.NONE, TestFiles.output(suffix -> full)));
    assertTrue(failure instanceof IOException || failure instanceof UncheckedIOException);
  }
}
