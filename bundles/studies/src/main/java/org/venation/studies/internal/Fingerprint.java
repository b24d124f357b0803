package org.venation.studies.internal;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.venation.model.Geometry;
import org.venation.model.LoadCase;
import org.venation.model.Network;

/** The SHA-256 of a network as it was read, whatever file it came from and whatever its name. */
final class Fingerprint {
  private final MessageDigest digest;
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 13);

  private Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  static String of(Network network) {
    Fingerprint print = new Fingerprint();
    print.add(network.nodeCount(), network.edgeCount(), network.loads().size());
    for (int node = 0; node < network.nodeCount(); node++) {
      print.add(network.nodeId(node));
    }
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      print.add(network.graph().source(edge), network.graph().target(edge), network.length(edge));
    }
    for (LoadCase load : network.loads()) {
      print.add(load.weight(), load.size());
      for (int entry = 0; entry < load.size(); entry++) {
        print.add(load.node(entry), load.amount(entry));
      }
    }
    network.conductivities().ifPresent(print::add);
    network.geometry().ifPresent(print::add);
    print.flush();
    return HexFormat.of().formatHex(print.digest.digest());
  }

  private void add(Geometry positions) {
    for (int node = 0; node < positions.nodeCount(); node++) {
      add(positions.x(node), positions.y(node), positions.z(node));
    }
  }

  private void add(String text) {
    add(text.length());
    text.chars().forEach(this::add);
  }

  private void add(double... values) {
    for (double value : values) {
      if (!buffer.hasRemaining()) {
        flush();
      }
      buffer.putLong(Double.doubleToLongBits(value));
    }
  }

  private void flush() {
    digest.update(buffer.flip());
    buffer.clear();
  }
}
