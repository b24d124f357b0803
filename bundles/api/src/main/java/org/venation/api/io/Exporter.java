package org.venation.api.io;

import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.venation.api.Contribution;
import org.venation.api.Settings;
import org.venation.model.InputException;
import org.venation.model.Network;

/** Extension point: writes a file format. Its options become flags of the commands that write. */
@ConsumerType
public interface Exporter extends Contribution {
  /** The extensions that choose it, in lower case and without the dot. */
  List<String> extensions();

  /** The media type of what it writes. */
  default String mediaType() {
    return "application/octet-stream";
  }

  /**
   * Refuses, with an {@link InputException}, a network or options that it could not write. It is
   * asked before a solve, so that no work is lost.
   */
  default void check(Network network, Settings options) {}

  /** The ids of the analyses whose findings it needs under these options. */
  default List<String> analyses(Settings options) {
    return List.of();
  }

  /** Writes a document. The same document gives the same bytes in every locale. */
  void write(Document document, Settings options, Output output) throws IOException;
}
