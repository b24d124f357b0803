package org.venation.api.run;

import org.venation.api.Settings;

/**
 * Where a network came from.
 *
 * @param name the file's name without its folder; empty if there was no file
 * @param sha256 the hash of the bytes read, in hexadecimal; empty if there was no file
 * @param options the input options that were given
 */
public record Origin(String name, String sha256, Settings options) {
  /** A network that came from no file. */
  public static final Origin NONE = new Origin("", "", Settings.NONE);
}
