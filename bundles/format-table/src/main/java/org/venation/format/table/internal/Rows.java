package org.venation.format.table.internal;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;
import org.venation.model.Place;

/** The rows of a table, one at a time, without the empty ones. */
interface Rows {
  /** The next row or comment; null after the last. */
  @Nullable Row next() throws IOException;

  /** Whether the last line lacks its line end, as in a file that was cut short. */
  default boolean endsAbruptly() {
    return false;
  }

  static Rows of(Reader text, Delimiter delimiter, boolean padded, Place place) {
    return delimiter == Delimiter.SPACE
        ? new PlainRows(text)
        : new DelimitedRows(text, delimiter, padded, place);
  }
}
