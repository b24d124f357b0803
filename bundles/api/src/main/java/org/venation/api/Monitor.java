package org.venation.api;

import org.osgi.annotation.versioning.ConsumerType;
import org.venation.model.Note;

/** Watches a piece of work and may ask it to stop. It may be called from any thread. */
@ConsumerType
public interface Monitor {
  /** Watches nothing and never stops the work. */
  Monitor NONE = new Monitor() {};

  /** Receives an iteration. It may be called very often, so it returns at once. */
  default void progress(Progress progress) {}

  /** Receives a remark for the user. */
  default void note(Note note) {}

  /** Whether the work should end now, with the best that it has. */
  default boolean cancelled() {
    return false;
  }
}
