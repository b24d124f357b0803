package org.venation.api.command;

import java.io.OutputStream;
import java.io.PrintWriter;
import org.osgi.annotation.versioning.ProviderType;
import org.venation.api.Monitor;

/**
 * Where a command talks to its user. As a monitor it shows progress and notes on standard error,
 * unless the user asked for quiet, and it is cancelled by Ctrl-C.
 */
@ProviderType
public interface Terminal extends Monitor {
  /** Standard output, in UTF-8. */
  PrintWriter out();

  /** Standard output as bytes. */
  OutputStream outBytes();

  /** Standard error, in UTF-8. */
  PrintWriter err();

  /** Whether the user gave {@code --quiet}, which every command takes. */
  boolean quiet();
}
