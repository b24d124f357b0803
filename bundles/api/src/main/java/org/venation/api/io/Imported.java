package org.venation.api.io;

import java.util.List;
import org.venation.api.run.Origin;
import org.venation.model.Network;
import org.venation.model.Note;

/**
 * A file as it was read.
 *
 * @param document the network, and the result too if the file was one and no option changed it
 * @param origin the file's name and hash
 * @param notes how the file was understood and what was repaired
 * @param resultLeftOut whether the file has a result that does not fit the network as it was read
 */
public record Imported(Document document, Origin origin, List<Note> notes, boolean resultLeftOut) {
  /** A file of which nothing was left out. */
  public Imported(Document document, Origin origin, List<Note> notes) {
    this(document, origin, notes, false);
  }

  /** The network. */
  public Network network() {
    return document.network();
  }
}
