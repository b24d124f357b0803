package org.venation.format.table.internal;

import java.util.List;

/**
 * How a table is laid out.
 *
 * @param padded whether blanks stand around quotes
 * @param header the names of the columns, or the standard ones if the table has none
 * @param naming where those names come from
 * @param lastSkipped the last line before the data; 0 if the data starts at once
 * @param titles the rows above the header that are neither data nor comments
 */
record Layout(
    Delimiter delimiter,
    boolean padded,
    Header header,
    Naming naming,
    long lastSkipped,
    List<Row> titles) {
  /** Where the names of the columns come from. */
  enum Naming {
    ROW,
    /** A comment above the data, as NumPy writes it. */
    COMMENT,
    NONE
  }
}
