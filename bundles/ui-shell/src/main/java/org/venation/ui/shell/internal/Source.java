package org.venation.ui.shell.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Where the shell's lines come from, and where its output goes: a person or a script. */
interface Source extends Closeable {
  /** Whether a person is typing. */
  boolean isInteractive();

  /**
   * The next line; null at the end.
   *
   * @param continued whether the lines before it left a quote or a bracket open
   * @throws java.util.concurrent.CancellationException if the user dropped what was typed so far
   */
  @Nullable String readLine(boolean continued) throws IOException;

  /** The commands' standard output. */
  OutputStream out();

  /** The commands' standard error. */
  OutputStream err();

  /** Sets what Ctrl-C does while a command runs, if this source has taken it from the launcher. */
  default void onInterrupt(Runnable action) {}
}
