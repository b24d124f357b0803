package org.venation.api.figure;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.io.Document;
import org.venation.model.Geometry;
import org.venation.model.InputException;
import org.venation.model.Network;

/** Decides the positions, widths and colours that the exported figures have. */
@ProviderType
public interface Figures {
  /** The options of a figure; they are also those of its exporters. */
  List<Option<?>> options();

  /** The ids of the analyses whose findings a drawing needs under these options. */
  List<String> analyses(Settings options);

  /**
   * A position in the plane for every node, with y growing upward. Plane coordinates stay as they
   * are, geographic and spatial ones are projected, and nodes without any get a layout, which is
   * the same each time.
   */
  Geometry positions(Network network);

  /**
   * How a document is drawn.
   *
   * @throws InputException if the options ask for a colouring that the document has no values for
   */
  Drawing draw(Document document, Settings options);
}
