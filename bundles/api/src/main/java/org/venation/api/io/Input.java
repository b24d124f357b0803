package org.venation.api.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Optional;
import java.util.function.Function;
import org.osgi.annotation.versioning.ProviderType;
import org.venation.api.solve.Parameters;
import org.venation.model.Network;

/** The file that an importer reads. What it opens is closed when the importer returns. */
@ProviderType
public interface Input {
  /** The file's name as the user gave it. */
  String name();

  /** The text from its start, decoded and without a byte-order mark. Each call starts anew. */
  Reader text() throws IOException;

  /** The bytes from their start, for a binary format. Each call starts anew. */
  InputStream bytes() throws IOException;

  /** The file of {@code --nodes}, if one is given. If the importer never asks, it is refused. */
  Optional<Input> nodes() throws IOException;

  /** Says that the file states a problem, which holds even if the rules change the network. */
  void stateProblem(Parameters problem);

  /**
   * Says that the file holds a result. The function gets the network and gives the document. It is
   * not called if the input rules changed the network.
   */
  void attach(Function<Network, Document> rest);
}
