package org.venation.api.io;

import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.venation.api.Contribution;
import org.venation.api.Settings;
import org.venation.model.Draft;
import org.venation.model.InputException;

/**
 * Extension point: reads a file format. An importer copies what the file states into a {@link
 * Draft}, and leaves decoding, limits, lengths, merging and balancing to the workbench. Its options
 * become flags of the commands that read.
 *
 * <pre>{@code
 * draft.implyNodes();
 * int edge = draft.addEdge(draft.node(from, line), draft.node(to, line), line);
 * draft.edgeAttribute("length").set(edge, text);
 * }</pre>
 */
@ConsumerType
public interface Importer extends Contribution {
  /** Whether a file looks like an importer's format. */
  enum Match {
    /** It has the format's marks, whatever its extension. */
    YES,
    /** It may be, if it has the extension. */
    MAYBE,
    /** It is something else. */
    NO
  }

  /** The extensions that choose it, in lower case and without the dot. */
  List<String> extensions();

  /** Judges a file by the first few thousand characters. */
  default Match recognises(String head) {
    return Match.MAYBE;
  }

  /**
   * Reads a file as a stream, in time and memory that are linear in its size.
   *
   * @throws InputException for a file that is broken or ambiguous, naming the line and the remedy
   */
  void read(Input input, Settings options, Draft draft) throws IOException;
}
