package org.venation.format.table.internal;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venation.model.InputException;
import org.venation.model.Place;

/**
 * Columns that a character parts, with quotes as in RFC 4180.
 *
 * <p>FastCSV lets a quote that is never closed swallow the rest of the file. So a last row is added
 * to the text, and must come out as a row.
 */
final class DelimitedRows implements Rows {
  private static final String LAST = "\uFFFF";

  private final Iterator<Row> rows;
  private final Handler handler = new Handler();
  private final Place place;
  private long lastLine;
  private boolean whole;
  private char lastCharacter;

  /**
   * @param padded whether blanks may stand around quotes, which takes a slower parser
   */
  DelimitedRows(Reader text, Delimiter delimiter, boolean padded, Place place) {
    this.place = place;
    rows =
        CsvReader.builder()
            .fieldSeparator(delimiter.character)
            .commentStrategy(CommentStrategy.READ)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(padded)
            .build(handler, new Ended(text))
            .iterator();
  }

  @Override
  public @Nullable Row next() {
    while (hasNext()) {
      Row row = rows.next();
      whole = row.cell(0).equals(LAST);
      lastLine = row.line();
      if (!whole && (row.comment() || row.width() > 0)) {
        return row;
      }
    }
    if (!whole) {
      throw new InputException(
          place.atLine(lastLine),
          "A quote is never closed. Close it, or copy the file again if it is cut short.");
    }
    return null;
  }

  private boolean hasNext() {
    try {
      return rows.hasNext();
    } catch (CsvParseException e) {
      if (e.getCause() instanceof InputException undecodable) {
        throw undecodable;
      }
      if (e.getCause() instanceof OutOfMemoryError full) {
        throw full;
      }
      throw new InputException(
          place.atLine(handler.line),
          "The row has text after a closing quote, or a cell without an end. Close each quote, and"
              + " double those inside a cell.",
          e);
    }
  }

  @Override
  public boolean endsAbruptly() {
    return lastCharacter != '\n' && lastCharacter != '\r';
  }

  /** The text, and then the last row. */
  private final class Ended extends Reader {
    private final Reader text;
    private final Reader ending = new StringReader("\n" + LAST + "\n");

    Ended(Reader text) {
      this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = text.read(buffer, offset, length);
      if (count > 0) {
        lastCharacter = buffer[offset + count - 1];
      }
      return count < 0 ? ending.read(buffer, offset, length) : count;
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }

  private static final class Handler extends CsvCallbackHandler<Row> {
    private List<String> cells = new ArrayList<>();
    private long line;
    private RecordType type = RecordType.DATA;

    @Override
    protected RecordType getRecordType() {
      return type;
    }

    @Override
    protected int getFieldCount() {
      return cells.size();
    }

    @Override
    protected void beginRecord(long startingLine) {
      line = startingLine;
      cells = new ArrayList<>();
      type = RecordType.DATA;
    }

    @Override
    protected void addField(char[] buffer, int offset, int length, boolean quoted) {
      String cell = new String(buffer, offset, length);
      cells.add(quoted ? cell : Row.trim(cell));
      if (cells.size() == 1 && !quoted && Row.startsComment(cells.get(0))) {
        type = RecordType.COMMENT;
      }
    }

    @Override
    protected void setComment(char[] buffer, int offset, int length) {
      cells.add(new String(buffer, offset, length));
      type = RecordType.COMMENT;
    }

    @Override
    protected void setEmpty() {
      type = RecordType.EMPTY;
    }

    @Override
    protected Row buildRecord() {
      return new Row(line, cells, type == RecordType.COMMENT);
    }
  }
}
