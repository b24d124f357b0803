package org.venation.api;

import org.jspecify.annotations.Nullable;

/** A contribution broke its contract. It fails its own run, and the message names it. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes a message that names the contribution and what it did. */
  public PluginException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
