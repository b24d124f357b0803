package org.venation.launcher;

import org.jspecify.annotations.Nullable;

/** The workbench can't be launched as asked. The message gives the cause and the remedy. */
public final class LaunchException extends RuntimeException {
  private static final long serialVersionUID = 1;

  LaunchException(String message) {
    super(message);
  }

  LaunchException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
