package org.venation.api.io;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.model.InputException;
import org.venation.model.Network;

/**
 * Opens and saves files through the installed importers and exporters. Every failure that a user
 * can mend is an {@link InputException} that names the file.
 */
@ProviderType
public interface NetworkFiles {
  /** What a network is read for, which decides how strict the input rules are. */
  enum Purpose {
    /** It must be connected, and its supplies must balance. */
    SOLVE,
    /** It may be disconnected and may have no supplies. */
    EVALUATE,
    /** As it is: it may also be out of balance, or have no edges. */
    EDIT
  }

  /** The options of the input rules and of every installed importer, each key once. */
  List<Option<?>> inputOptions();

  /** The options of every installed exporter, each key once. */
  List<Option<?>> outputOptions();

  /** Reads a network or a result under the input rules. Keys of other options are ignored. */
  Imported read(Path file, Settings settings, Purpose purpose);

  /** The exporter that a file name's extension chooses. */
  Exporter exporterFor(String fileName);

  /** Refuses now, before a solve, a file that could not be written after it. */
  void checkWritable(Network network, Path file, Settings settings);

  /**
   * Writes a file atomically, first running the analyses that its exporter needs.
   *
   * @return that file, and any that its format puts beside it
   */
  List<Path> write(Document document, Path file, Settings settings);

  /** Writes to a stream, which is flushed and left open, in the format of an extension. */
  void write(Document document, String extension, Settings settings, OutputStream stream);
}
