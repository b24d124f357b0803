package org.venation.engine.internal;

import org.venation.api.run.RunOptions;

/** The eigen-backend that the user made active. Each choice is a new object, so runs notice it. */
final class BackendChoice {
  /** One act of choosing; compared by identity. */
  record Choice(String id) {}

  private volatile Choice current = new Choice(RunOptions.AUTO);

  Choice get() {
    return current;
  }

  void set(String id) {
    current = new Choice(id);
  }
}
