package org.venation.files.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.venation.api.io.Output;

/** An export to a stream that belongs to the caller, and so stays open. */
final class StreamOutput implements Output {
  private final OutputStream stream;

  StreamOutput(OutputStream target) {
    stream =
        new BufferedOutputStream(target, 1 << 16) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
  }

  @Override
  public OutputStream stream() {
    return stream;
  }

  @Override
  public Optional<OutputStream> companion(String suffix) {
    return Optional.empty();
  }
}
