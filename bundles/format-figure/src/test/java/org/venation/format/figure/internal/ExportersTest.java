package org.venation.format.figure.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.api.Settings;
import org.venation.api.figure.Drawing;
import org.venation.api.figure.Figures;
import org.venation.api.io.Document;
import org.venation.model.Geometry;
import org.venation.model.Graph;
import org.venation.model.InputException;
import org.venation.model.Network;
import org.venation.testkit.Networks;
import org.w3c.dom.NodeList;

class ExportersTest {
  private static final Figures FIGURES = new FigureService();
  private static final List<FigureExporter> ALL =
      List.of(new SvgExporter(FIGURES), new PngExporter(FIGURES), new PdfExporter(FIGURES));
  private static final List<String> IDS =
      List.of("<script>x</script>", "=1+1", "\"a,b\"", "007", "葉", "a\u0001b", "&amp;\ud800");

  private static byte[] write(int format, Document document, String... options) throws IOException {
    Settings settings = Settings.of("dpi", "72").with(Settings.of(options));
    Scene scene = new Scene(document.network(), FIGURES.draw(document, settings), settings);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ALL.get(format).write(scene, settings, bytes);
    return bytes.toByteArray();
  }

  private static List<String> svgTexts(Document document, String... options) throws Exception {
    NodeList texts =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(write(0, document, options)))
            .getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(index -> texts.item(index).getTextContent())
        .toList();
  }

  @Test
  void svgStatesTheProblemTheGapAndTheLegend() throws Exception {
    assertTrue(
        svgTexts(Designs.solved(Networks.seven()))
            .containsAll(
                List.of("seven", "γ = 1, ν = 1, μ = 0.25; optimal, gap 2e-8", "source", "sink")));
    assertEquals(
        List.of(), svgTexts(Designs.solved(Networks.seven()), "bare", "true", "labels", "off"));
  }

  @Test
  void idsStayTextInSvg() throws Exception {
    List<String> texts = svgTexts(Designs.solved(Networks.seven().withNodeIds(IDS)));
    assertTrue(texts.containsAll(IDS.subList(0, 5)));
    assertTrue(texts.containsAll(List.of("a[U+0001]b", "&amp;[U+D800]")));
  }

  @Test
  void pdfHoldsItsTextWithGreekLettersAndSubscripts() throws IOException {
    try (PDDocument pdf =
        Loader.loadPDF(write(2, Designs.solved(Networks.seven().withNodeIds(IDS))))) {
      String text = new PDFTextStripper().getText(pdf);
      assertTrue(text.contains("γ = 1") && text.contains("λ₂") && text.contains("[U+8449]"), text);
      assertEquals(160 / 25.4 * 72, pdf.getPage(0).getMediaBox().getWidth(), 0.01);
    }
  }

  @Test
  void pngHasTheSizeAskedForAndShowsASource() throws IOException {
    byte[] bytes =
        write(1, Designs.solved(Networks.seven()), "figure-width", "127.1", "dpi", "100");
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(bytes));
    assertEquals(500, image.getWidth());
    int[] pixels = image.getRGB(0, 0, 500, image.getHeight(), null, 0, 500);
    assertTrue(Arrays.stream(pixels).anyMatch(pixel -> (pixel & 0xffffff) == Palette.SOURCE));
    assertThrows(
        InputException.class, () -> ALL.get(1).check(Networks.seven(), Settings.of("dpi", "2400")));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void bytesAreTheSameInEveryLocale(int format) throws IOException {
    Document document = Designs.solved(Networks.seven());
    byte[] expected = write(format, document, "color", "flux");
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertArrayEquals(expected, write(format, document, "color", "flux"), tag);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void degenerateNetworksGiveSoundFigures() throws IOException {
    Network lone = Network.of(new Graph(1, new int[0], new int[0]), new double[0]);
    Network triangle = Networks.triangle(1, -1, 0);
    for (Network network :
        List.of(
            Network.of(new Graph(0, new int[0], new int[0]), new double[0]),
            lone,
            lone.withGeometry(Geometry.plane(new double[] {5}, new double[] {5})),
            triangle.withConductivities(new double[3]),
            triangle.withConductivities(new double[] {1e300, 1e-300, 0}),
            triangle.withGeometry(Geometry.plane(new double[3], new double[3])),
            triangle.withGeometry(Geometry.plane(new double[3], new double[] {0, 1e-9, 2e-9})))) {
      Drawing drawing = FIGURES.draw(Document.of(network), Settings.NONE);
      assertTrue(Arrays.stream(drawing.edgeWidths()).allMatch(Double::isFinite));
      assertTrue(Arrays.stream(drawing.markRadii()).allMatch(Double::isFinite));
      double height = new Scene(network, drawing, Settings.NONE).height();
      assertTrue(height > 20 && height < 700, "height " + height);
      assertTrue(write(0, Document.of(network)).length > 100);
    }
  }
}
