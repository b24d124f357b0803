package org.venation.api.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** Where an exporter writes. Nothing appears under its final name until the exporter returns. */
@ProviderType
public interface Output {
  /** The stream of the file itself. The caller of the exporter closes it. */
  OutputStream stream() throws IOException;

  /**
   * The stream of a second file, whose name has a suffix before the extension: {@code -nodes} makes
   * {@code a-nodes.csv} beside {@code a.csv}. Empty when the output is a single stream.
   */
  Optional<OutputStream> companion(String suffix) throws IOException;
}
