package org.venation.ui.shell.internal;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.venation.api.command.Terminal;

/** Lines from a pipe or a file, in UTF-8 or, after a byte-order mark, UTF-16. */
final class Script implements Source {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final char UNDECODABLE = '\uFFFD';

  private final InputStream input;
  private final OutputStream out;
  private final OutputStream err;
  private @Nullable BufferedReader lines;
  private int lineNumber;

  Script(InputStream input, Terminal terminal) {
    this.input = new BufferedInputStream(input);
    out = terminal.outBytes();
    err = new Lines(text -> terminal.err().append(text).flush());
  }

  @Override
  public boolean isInteractive() {
    return false;
  }

  @Override
  public @Nullable String readLine(boolean continued) throws IOException {
    if (lines == null) {
      input.mark(1);
      boolean wide = input.read() >= 0xFE;
      input.reset();
      lines =
          new BufferedReader(
              new InputStreamReader(
                  input, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
    }
    String line = lines.readLine();
    lineNumber++;
    if (line != null && line.indexOf(UNDECODABLE) >= 0) {
      throw new IOException("line " + lineNumber + " is not UTF-8. Save the script as UTF-8.");
    }
    return line != null && line.startsWith(BYTE_ORDER_MARK) ? line.substring(1) : line;
  }

  @Override
  public OutputStream out() {
    return out;
  }

  @Override
  public OutputStream err() {
    return err;
  }

  @Override
  public void close() throws IOException {
    err.close();
    input.close();
  }
}
