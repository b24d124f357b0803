package org.venation.files.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import org.venation.api.Contribution;
import org.venation.api.PluginException;
import org.venation.model.InputException;
import org.venation.model.Place;

/** Puts the failures of the file system and of plugins into plain words. */
final class Failures {
  /** A call into a plugin. */
  interface Call<T> {
    T run() throws IOException;
  }

  private Failures() {}

  /** Calls a plugin. Errors of the input and of the disk pass; anything else is its fault. */
  static <T> T guard(String kind, Contribution plugin, Call<T> call) {
    try {
      return Objects.requireNonNull(call.run(), "it returned null");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InputException | PluginException | UncheckedIOException e) {
      throw e;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      throw ofPlugin(kind, plugin, e);
    }
  }

  /** An error at a place, unless it names a file of its own. */
  static InputException at(Place place, InputException error) {
    return error.note().place().file().isEmpty()
        ? new InputException(place, error.note().text(), error)
        : error;
  }

  static InputException ofReading(String file, IOException cause) {
    String text;
    if (cause instanceof NoSuchFileException) {
      text = "There is no such file. Check the name and the folder.";
    } else if (cause instanceof AccessDeniedException) {
      text = "You may not read it. Check its permissions.";
    } else {
      text = "It can't be read (" + reason(cause) + "). Check the path and the disk.";
    }
    return new InputException(Place.in(file), text, cause);
  }

  static InputException ofWriting(Place place, IOException cause) {
    String reason = reason(cause);
    String text;
    if (cause instanceof NoSuchFileException) {
      text = "Its folder does not exist. Create it, or write elsewhere.";
    } else if (cause instanceof AccessDeniedException) {
      text = "You may not write there. Check the permissions, or write elsewhere.";
    } else if (reason.contains("No space") || reason.contains("quota")) {
      text = "The disk is full, and nothing was written. Make room, or write elsewhere.";
    } else {
      text = "It can't be written (" + reason + "). Write elsewhere.";
    }
    return new InputException(place, text, cause);
  }

  static PluginException ofPlugin(String kind, Contribution plugin, Throwable cause) {
    return new PluginException(
        "The " + kind + " '" + plugin.id() + "' failed (" + cause + "). Report it to its authors.",
        cause);
  }

  private static String reason(IOException cause) {
    String reason =
        cause instanceof FileSystemException known ? known.getReason() : cause.getMessage();
    return reason == null ? cause.getClass().getSimpleName() : reason;
  }
}
