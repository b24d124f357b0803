package org.venation.studies.internal;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.venation.api.Monitor;
import org.venation.model.Note;
import org.venation.model.Place;

/**
 * Keeps other sweeps out of a folder. The system frees the lock when its process dies, however it
 * dies, so there are no stale locks.
 */
final class FolderLock implements AutoCloseable {
  /** Closing any channel of a file drops the whole process's lock, so threads queue here first. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private static final long PAUSE_MILLISECONDS = 100;

  private final Path file;
  private @Nullable FileChannel channel;

  private FolderLock(Path file) {
    this.file = file;
  }

  /** Waits for the lock on a file, whose path is its real one; empty if cancelled meanwhile. */
  static Optional<FolderLock> acquire(Path file, Monitor monitor) throws IOException {
    FolderLock lock = new FolderLock(file);
    for (boolean first = true; !lock.tryOnce(monitor); first = false) {
      if (first) {
        monitor.note(
            new Note(
                Note.Severity.INFO,
                Place.NOWHERE,
                "Another sweep is at work in this folder. This one waits for it."));
      }
      try {
        Thread.sleep(PAUSE_MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        return Optional.empty();
      }
      if (monitor.cancelled()) {
        return Optional.empty();
      }
    }
    return Optional.of(lock);
  }

  private boolean tryOnce(Monitor monitor) throws IOException {
    if (!HELD.add(file)) {
      return false;
    }
    boolean locked = false;
    try {
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      locked = lockOrWarn(channel, monitor);
      return locked;
    } finally {
      if (!locked) {
        close();
      }
    }
  }

  /** Some cluster file systems have no locks. Files are still written whole there. */
  private static boolean lockOrWarn(FileChannel channel, Monitor monitor) {
    try {
      return channel.tryLock() != null;
    } catch (IOException e) {
      monitor.note(
          new Note(
              Note.Severity.WARNING,
              Place.NOWHERE,
              "This file system has no locks, so run one sweep at a time in this folder."));
      return true;
    }
  }

  @Override
  public void close() throws IOException {
    try {
      if (channel != null) {
        channel.close();
      }
    } finally {
      HELD.remove(file);
    }
  }
}
