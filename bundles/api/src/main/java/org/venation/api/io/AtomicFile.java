package org.venation.api.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A file that appears whole or not at all. It is written under a hidden name beside its target, and
 * {@link #commit} flushes it to the disk and renames it. Closing without a commit removes it.
 */
public final class AtomicFile implements AutoCloseable {
  private static final AtomicLong SERIAL = new AtomicLong();

  private final Path target;
  private final Path partial;
  private final FileChannel channel;
  private final OutputStream stream;

  /** Starts a file. A target that is a symbolic link stays one. */
  public AtomicFile(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new FileSystemException(
          file.toString(),
          null,
          Files.isDirectory(file) ? "it is a folder" : "it is not a plain file");
    }
    if (Files.exists(file) && !Files.isWritable(file)) {
      throw new AccessDeniedException(file.toString());
    }
    target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    String unique = Long.toHexString(System.nanoTime()) + "-" + SERIAL.incrementAndGet();
    partial = target.resolveSibling(".venation-" + unique + ".partial");
    channel = FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    stream =
        new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16) {
          @Override
          public void close() throws IOException {
            flush();
          }
        };
  }

  /** Writes a whole file. */
  public static void write(Path file, byte[] content) throws IOException {
    try (AtomicFile atomic = new AtomicFile(file)) {
      atomic.stream().write(content);
      atomic.commit();
    }
  }

  /** The buffered stream of the content. Closing it only flushes it. */
  public OutputStream stream() {
    return stream;
  }

  /** Puts the file in the place of its target, whose permissions it takes over. */
  public void commit() throws IOException {
    stream.flush();
    channel.force(false);
    channel.close();
    if (Files.exists(target)
        && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(partial, Files.getPosixFilePermissions(target));
    }
    Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
  }

  @Override
  public void close() throws IOException {
    channel.close();
    Files.deleteIfExists(partial);
  }
}
