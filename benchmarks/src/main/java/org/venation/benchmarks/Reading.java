package org.venation.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.venation.api.Settings;
import org.venation.api.io.NetworkFiles;
import org.venation.launcher.Embedded;

/**
 * The rows on reading a square grid of a million edges against one of 100,000. Each file is read in
 * a JVM of its own, whose start is left out of the time.
 */
public final class Reading {
  private static final int SMALL_SIDE = 224;
  private static final int LARGE_SIDE = 708;

  /** Ten times, with room for noise. */
  private static final int MOST_GROWTH = 12;

  private final Workshop workshop;

  Reading(Workshop workshop) {
    this.workshop = workshop;
  }

  /** Reads a file, with a table of nodes if one follows, and prints the seconds and the edges. */
  public static void main(String[] files) {
    Settings settings = files.length > 1 ? Settings.of("nodes", files[1]) : Settings.NONE;
    try (Embedded venation = Embedded.start()) {
      NetworkFiles reader = venation.service(NetworkFiles.class);
      long start = System.nanoTime();
      int edges =
          reader
              .read(Path.of(files[0]), settings, NetworkFiles.Purpose.SOLVE)
              .network()
              .edgeCount();
      System.out.println((System.nanoTime() - start) / 1e9 + "\n" + edges);
    }
  }

  List<Row> formats() throws IOException {
    write(SMALL_SIDE);
    write(LARGE_SIDE);
    List<Row> rows = new ArrayList<>();
    for (String extension : List.of("json", "csv", "graphml", "geojson", "inp")) {
      Cost small = read(SMALL_SIDE, extension);
      Cost large = read(LARGE_SIDE, extension);
      rows.add(
          Row.of("Reading a million edges from ." + extension, large, "100,000 edges", small)
              .atMost(MOST_GROWTH)
              .demanding("memory too", large.peakBytes() <= MOST_GROWTH * small.peakBytes()));
    }
    return rows;
  }

  private Cost read(int side, String extension) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:MaxRAMPercentage=75",
                "-cp",
                System.getProperty("java.class.path"),
                Reading.class.getName(),
                side + "." + extension));
    if (extension.equals("csv")) {
      command.add(side + "-nodes.csv");
    }
    double peak = workshop.run(command).peakBytes();
    List<String> printed = Files.readAllLines(workshop.output());
    if (Integer.parseInt(printed.get(1)) != 2 * side * (side - 1)) {
      throw new IOException(side + "." + extension + " gave " + printed.get(1) + " edges.");
    }
    return new Cost(Double.parseDouble(printed.get(0)), peak);
  }

  /** Writes the grid for EPANET, which has no exporter, and converts that to the other formats. */
  private void write(int side) throws IOException {
    try (Writer out = Files.newBufferedWriter(workshop.file(side + ".inp"))) {
      out.write("[RESERVOIRS]\nN0 100\n[JUNCTIONS]\n");
      for (int node = 1; node < side * side; node++) {
        out.write("N" + node + " 0 1.5\n");
      }
      out.write("[PIPES]\n");
      for (int node = 0; node < side * side; node++) {
        if (node % side > 0) {
          out.write("H" + node + " N" + (node - 1) + " N" + node + " 111.2 300 120\n");
        }
        if (node >= side) {
          out.write("V" + node + " N" + (node - side) + " N" + node + " 111.2 300 120\n");
        }
      }
      out.write("[COORDINATES]\n");
      for (int node = 0; node < side * side; node++) {
        int row = node / side;
        out.write(String.format(Locale.ROOT, "N%d 0.%03d 0.%03d\n", node, node % side, row));
      }
    }
    List<String> words =
        new ArrayList<>(List.of("convert", side + ".inp", "--coordinates", "geographic"));
    for (String extension : List.of("json", "csv", "graphml", "geojson")) {
      words.addAll(List.of("-o", side + "." + extension));
    }
    workshop.venation(words.toArray(new String[0]));
  }
}
