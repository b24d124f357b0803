package org.venation.format.table.internal;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.venation.api.Numbers;
import org.venation.api.Settings;
import org.venation.api.io.Input;
import org.venation.model.Attribute;
import org.venation.model.Draft;
import org.venation.model.InputException;
import org.venation.model.Note;
import org.venation.model.Place;

/** One table that is being read: its rows of data, checked against its header. */
final class Table {
  /** Takes one row. */
  interface RowAction {
    void accept(Row row) throws IOException;
  }

  final Layout layout;
  final Header header;
  final Place place;

  private final Input input;
  private final Draft draft;
  private final NumberStyle numbers;
  private final Map<Integer, Attribute> attributes = new LinkedHashMap<>();
  private final Map<String, Remark> remarks = new LinkedHashMap<>();
  private long rowLikeComment;
  private String idLikeComment = "";

  /** Rows that call for one warning: the first, and how many. */
  private record Remark(long line, int count) {}

  Table(Input input, Settings options, Draft draft, boolean ofNodes) throws IOException {
    this.input = input;
    this.draft = draft;
    place = Place.in(input.name());
    layout = new Sniffer(input, options, ofNodes).layout();
    header = layout.header();
    numbers = new NumberStyle(layout.delimiter(), options, this::forEachNumber, draft);
  }

  Place headerPlace() {
    return place.atLine(layout.lastSkipped());
  }

  /** Makes a column an attribute of the nodes or the edges. */
  void bind(int column, Attribute attribute) {
    if (attribute.isUsed()) {
      attributes.put(column, attribute);
    }
  }

  void setAttributes(Row row, int item) throws IOException {
    for (Map.Entry<Integer, Attribute> entry : attributes.entrySet()) {
      String cell = row.cell(entry.getKey());
      Attribute attribute = entry.getValue();
      if (!cell.isEmpty()) {
        attribute.set(item, attribute.isNumeric() ? numbers.plain(cell, place, row.line()) : cell);
      }
    }
  }

  /** The id in a cell. */
  String id(Row row, int column) {
    String id = row.cell(column);
    if (id.isEmpty()) {
      throw new InputException(
          place.atLine(row.line()),
          "The row has nothing under "
              + Draft.quote(header.names.get(column))
              + ". Fill it in, or remove the row.");
    }
    if (id.startsWith("#")) {
      idLikeComment = id;
      refuseDoubtfulComment();
    }
    return Cells.unguard(id);
  }

  /** Refuses a comment that looks like a row once an id looks like a comment, in either order. */
  private void refuseDoubtfulComment() {
    if (rowLikeComment > 0 && !idLikeComment.isEmpty()) {
      throw new InputException(
          place.atLine(rowLikeComment),
          "This could be a comment or a row, as ids such as "
              + Draft.quote(idLikeComment)
              + " begin with #. Put those ids in double quotes, and a blank after a comment's #.");
    }
  }

  void forEachRow(RowAction action) throws IOException {
    Rows rows = open();
    long lastShort = 0;
    for (Row row; (row = rows.next()) != null; ) {
      if (row.line() <= layout.lastSkipped()) {
        continue;
      }
      if (row.comment()) {
        checkComment(row);
      } else if (header.names.size() > 2 && row.cells().equals(header.names)) {
        remark(row, " that repeated the header, and was skipped");
      } else {
        lastShort = isShort(row) ? row.line() : 0;
        action.accept(row);
      }
    }
    if (lastShort > 0 && rows.endsAbruptly()) {
      throw new InputException(
          place.atLine(lastShort),
          "The file ends in the middle of a row. Copy it again, or complete the row.");
    }
    report();
  }

  private Rows open() throws IOException {
    return Rows.of(input.text(), layout.delimiter(), layout.padded(), place);
  }

  private void checkComment(Row row) {
    String text = row.cell(0);
    boolean parted = text.indexOf(layout.delimiter().character) > 0;
    if (parted && Character.isLetterOrDigit(text.charAt(0))) {
      rowLikeComment = rowLikeComment == 0 ? row.line() : rowLikeComment;
      refuseDoubtfulComment();
      remark(row, " that begins with # and could be data, and was skipped as a comment");
    }
  }

  /** Whether a row lacks cells at its end. One whose cells may have slipped is refused. */
  private boolean isShort(Row row) {
    int width = header.names.size();
    boolean named = layout.naming() != Layout.Naming.NONE;
    boolean lacks = named && row.cells().size() < width;
    if (row.width() > width || (lacks && layout.delimiter() == Delimiter.SPACE)) {
      throw new InputException(
          place.atLine(row.line()),
          "The row has "
              + Numbers.count(row.width(), "cell")
              + (named ? " and the header " + width : ", and a table without a header at most 3")
              + ". Name every column, and put in double quotes a cell that holds a "
              + layout.delimiter().name().toLowerCase(Locale.ROOT)
              + ".");
    }
    if (lacks) {
      remark(row, " with fewer cells than the header, whose last cells were taken as empty");
    }
    return lacks;
  }

  private void remark(Row row, String text) {
    remarks.merge(
        text, new Remark(row.line(), 1), (first, next) -> new Remark(first.line, first.count + 1));
  }

  private void report() {
    if (!layout.titles().isEmpty()) {
      Row title = layout.titles().get(0);
      draft.note(
          Note.Severity.INFO,
          place.atLine(title.line()),
          "Skipped "
              + Numbers.count(layout.titles().size(), "row")
              + " above the table, from "
              + Draft.quote(String.join(" ", title.cells()).strip())
              + " on.");
    }
    remarks.forEach(
        (text, remark) ->
            draft.note(
                Note.Severity.WARNING,
                place.atLine(remark.line),
                "Here is a row"
                    + text
                    + (remark.count > 1 ? ", like " + Numbers.count(remark.count - 1, "other") : "")
                    + "."));
  }

  private void forEachNumber(Consumer<String> action) throws IOException {
    Rows rows = open();
    for (Row row; (row = rows.next()) != null; ) {
      if (!row.comment() && row.line() > layout.lastSkipped()) {
        for (int column : attributes.keySet()) {
          action.accept(row.cell(column));
        }
      }
    }
  }
}
