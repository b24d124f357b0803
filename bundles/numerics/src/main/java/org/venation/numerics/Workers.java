package org.venation.numerics;

import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Runs independent pieces of work on the calling thread and a few of the common pool's. */
public final class Workers {
  private static final int SPINS = 2000;

  private final int count;
  private final IntConsumer piece;
  private final Thread caller = Thread.currentThread();
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicInteger finished = new AtomicInteger();
  private volatile @Nullable Throwable failure;

  private Workers(int count, IntConsumer piece) {
    this.count = count;
    this.piece = piece;
  }

  /**
   * Runs the pieces {@code 0..count-1}, started in that order, on at most so many threads. It
   * returns when all have ended and throws what a piece threw. A busy pool never holds it up.
   */
  public static void run(int threads, int count, IntConsumer piece) {
    if (threads <= 1 || count <= 1) {
      for (int index = 0; index < count; index++) {
        piece.accept(index);
      }
      return;
    }
    Workers workers = new Workers(count, piece);
    int helpers = Math.min(Math.min(threads, count) - 1, ForkJoinPool.getCommonPoolParallelism());
    for (int helper = 0; helper < helpers; helper++) {
      ForkJoinPool.commonPool().execute(workers::work);
    }
    workers.work();
    workers.await();
  }

  private void work() {
    for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
      try {
        if (failure == null) {
          piece.accept(index);
        }
      } catch (RuntimeException | Error e) {
        failure = e;
      }
      if (finished.incrementAndGet() == count && Thread.currentThread() != caller) {
        LockSupport.unpark(caller);
      }
    }
  }

  private void await() {
    for (int spin = 0; finished.get() < count; spin++) {
      if (spin < SPINS) {
        Thread.onSpinWait();
      } else {
        LockSupport.park(this);
      }
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
  }
}
