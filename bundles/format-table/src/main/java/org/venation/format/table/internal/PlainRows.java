package org.venation.format.table.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Columns that blanks part. A cell in double quotes may hold blanks, and a remark may follow the
 * data.
 */
final class PlainRows implements Rows {
  private final BufferedReader text;
  private long line;

  PlainRows(Reader text) {
    this.text = new BufferedReader(text);
  }

  @Override
  public @Nullable Row next() throws IOException {
    for (String raw; (raw = text.readLine()) != null; ) {
      line++;
      String row = Row.trim(raw);
      if (Row.startsComment(row)) {
        return new Row(line, List.of(row.substring(row.startsWith("//") ? 2 : 1)), true);
      }
      if (!row.isEmpty()) {
        return new Row(line, split(row), false);
      }
    }
    return null;
  }

  private static List<String> split(String row) {
    List<String> cells = new ArrayList<>();
    for (int start = 0; start < row.length(); start++) {
      if (Row.isBlank(row.charAt(start))) {
        continue;
      }
      if (cells.size() >= 2 && row.charAt(start) == '#') {
        break;
      }
      if (cells.size() == 2 && Dictionaries.isOne(row.substring(start))) {
        cells.add(row.substring(start));
        break;
      }
      int close = row.charAt(start) == '"' ? row.indexOf('"', start + 1) : -1;
      int stop = Math.max(start, close);
      while (stop < row.length() && !Row.isBlank(row.charAt(stop))) {
        stop++;
      }
      cells.add(close == stop - 1 ? row.substring(start + 1, close) : row.substring(start, stop));
      start = stop;
    }
    return cells;
  }
}
