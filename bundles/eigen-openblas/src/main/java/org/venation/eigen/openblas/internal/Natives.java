package org.venation.eigen.openblas.internal;

import org.jspecify.annotations.Nullable;

/** Loads a part of the native library when it is first needed, and remembers how that went. */
final class Natives {
  /** Products and triangular solves. */
  static final Natives BLAS = new Natives("Blas");

  /** The eigen-decomposition, whose bindings take several times as long to load. */
  static final Natives LAPACK = new Natives("Lapack");

  private final String binding;
  private volatile boolean tried;
  private volatile @Nullable String failure;

  /** The part that a class of this package loads when it is initialised. */
  Natives(String binding) {
    this.binding = binding;
  }

  /** Whether the part works; the first call loads it. */
  boolean load() {
    if (!tried) {
      attempt();
    }
    return failure == null;
  }

  /** Why the part did not load; null if it did, or has not been tried. */
  @Nullable String failure() {
    return failure;
  }

  private synchronized void attempt() {
    if (tried) {
      return;
    }
    // JavaCPP unpacks under a file lock, which an interrupted thread can't take.
    boolean interrupted = Thread.interrupted();
    try {
      Class.forName(Natives.class.getPackageName() + "." + binding);
    } catch (ClassNotFoundException | LinkageError | RuntimeException e) {
      Throwable cause = e.getMessage() == null && e.getCause() != null ? e.getCause() : e;
      failure = String.valueOf(cause.getMessage()).split(":", 2)[0];
    } finally {
      tried = true;
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
