package org.venation.format.table.internal;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.venation.api.Numbers;
import org.venation.api.Settings;
import org.venation.api.io.Input;
import org.venation.api.io.InputOptions;
import org.venation.format.table.internal.Layout.Naming;
import org.venation.model.Draft;
import org.venation.model.InputException;
import org.venation.model.Place;

/**
 * Finds a table's layout from its first rows, by trying each delimiter. A header with known names
 * settles it. Without one, the delimiter wins under which most rows have the standard columns.
 */
final class Sniffer {
  private static final int SAMPLE_CHARS = 1 << 20;
  private static final int SAMPLE_ROWS = 60;
  private static final Pattern PADDED = Pattern.compile("[,;|\\t] +\"|\" +[,;|\\t\\r\\n]");

  private final Map<Delimiter, List<Row>> samples = new LinkedHashMap<>();
  private final Place place;
  private final Settings options;
  private final boolean ofNodes;
  private final boolean padded;

  /**
   * @param ofNodes whether the file was given as the table of nodes
   */
  Sniffer(Input input, Settings options, boolean ofNodes) throws IOException {
    this.options = options;
    this.ofNodes = ofNodes;
    place = Place.in(input.name());
    String head = head(input.text());
    padded = PADDED.matcher(head).find();
    String chosen = options.find(TableImporter.DELIMITER).orElse("");
    for (Delimiter delimiter : Delimiter.values()) {
      if (chosen.isEmpty() || chosen.equalsIgnoreCase(delimiter.name())) {
        samples.put(delimiter, sample(head, delimiter));
      }
    }
  }

  private static String head(Reader text) throws IOException {
    StringBuilder head = new StringBuilder();
    char[] block = new char[8192];
    for (int count; head.length() < SAMPLE_CHARS && (count = text.read(block)) >= 0; ) {
      head.append(block, 0, count);
    }
    int lastLineEnd = Math.max(head.lastIndexOf("\n"), head.lastIndexOf("\r"));
    return head.length() < SAMPLE_CHARS ? head.toString() : head.substring(0, lastLineEnd + 1);
  }

  /** The first rows of data, after the last comment that comes before them. */
  private List<Row> sample(String head, Delimiter delimiter) throws IOException {
    List<Row> sample = new ArrayList<>();
    Rows rows = Rows.of(new StringReader(head), delimiter, padded, place);
    try {
      for (Row row; sample.size() < SAMPLE_ROWS && (row = rows.next()) != null; ) {
        if (!row.comment() || sample.isEmpty()) {
          sample.add(row);
        } else if (sample.size() == 1 && sample.get(0).comment()) {
          sample.set(0, row);
        }
      }
    } catch (InputException e) {
      // A wrong delimiter trips over quotes. If it is the right one, reading will say so.
      return sample;
    }
    return sample;
  }

  Layout layout() throws IOException {
    String header = options.find(TableImporter.HEADER).orElse("");
    Optional<Layout> named = header.equals("data") && !ofNodes ? Optional.empty() : withHeaderRow();
    if (named.isEmpty() && !header.equals("data")) {
      named = withHeaderComment();
    }
    return named.isPresent() ? named.get() : withoutHeader(header.equals("skip"));
  }

  /** The best of the rows that could be the header, as a title may look like one. */
  private Optional<Layout> withHeaderRow() {
    Layout best = null;
    for (Delimiter delimiter : samples.keySet()) {
      List<Row> rows = data(delimiter);
      for (int index = 0; index < rows.size(); index++) {
        Row row = rows.get(index);
        Header header = new Header(row.cells().subList(0, row.width()));
        if (!fits(header, delimiter, rows, index)) {
          continue;
        }
        Layout layout =
            new Layout(delimiter, padded, header, Naming.ROW, row.line(), rows.subList(0, index));
        if (best == null || merit(layout) > merit(best)) {
          best = layout;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The kind of table that is expected counts most, then a real delimiter, then the width. */
  private int merit(Layout layout) {
    int columns = layout.header().names.size();
    boolean wanted = layout.header().isOfEdges() != ofNodes;
    boolean parted = layout.delimiter() != Delimiter.SPACE && columns > 1;
    return (wanted ? 1 << 30 : 0) + (parted ? 1 << 29 : 0) + columns;
  }

  private static boolean fits(Header header, Delimiter delimiter, List<Row> rows, int index) {
    if (!header.isOfEdges() && !header.isOfNodes()) {
      return false;
    }
    int width = rows.get(index).filled();
    boolean strong = header.isOfEdges() && !header.isWeak() && width > 2;
    // A title is narrower than its table, and a sentence is no header for what follows it.
    if (!strong && rows.subList(0, index).stream().anyMatch(row -> isLikeData(row, width))) {
      return false;
    }
    int next = index + 1 < rows.size() ? rows.get(index + 1).width() : width;
    return (delimiter != Delimiter.SPACE && width > 1)
        || next == width
        || (strong && next == width + 1);
  }

  private static boolean isLikeData(Row row, int width) {
    return row.filled() == width
        && (width <= 2 || row.cells().stream().anyMatch(NumberStyle::isNumber));
  }

  private Optional<Layout> withHeaderComment() throws IOException {
    for (Map.Entry<Delimiter, List<Row>> entry : samples.entrySet()) {
      List<Row> rows = entry.getValue();
      if (rows.size() < 2 || !rows.get(0).comment()) {
        continue;
      }
      for (Delimiter inComment : List.of(entry.getKey(), Delimiter.SPACE)) {
        List<Row> names = sample(rows.get(0).cell(0), inComment);
        Header header = new Header(names.isEmpty() ? List.of() : names.get(0).cells());
        if (header.names.size() > 1
            && header.names.size() == rows.get(1).cells().size()
            && (header.isOfEdges() || header.isOfNodes())) {
          return Optional.of(
              new Layout(
                  entry.getKey(), padded, header, Naming.COMMENT, rows.get(0).line(), List.of()));
        }
      }
    }
    return Optional.empty();
  }

  private Layout withoutHeader(boolean skipFirst) {
    boolean points =
        ofNodes || (options.has(InputOptions.CONNECT) && !options.has(InputOptions.NODES));
    Delimiter delimiter =
        Collections.max(samples.keySet(), Comparator.comparingLong(each -> score(each, points)));
    List<Row> rows = data(delimiter);
    if (rows.isEmpty()) {
      throw new InputException(place, "It has no rows. Check that it is the right file.");
    }
    int first = 0;
    while (first + 1 < rows.size() && rows.get(first).filled() == 1) {
      first++;
    }
    List<Row> titles = rows.subList(0, skipFirst ? first + 1 : first);
    if (!skipFirst) {
      requireData(rows.subList(first, rows.size()), delimiter, points);
    }
    return new Layout(
        delimiter,
        padded,
        points ? Header.PLAIN_POINTS : Header.PLAIN_EDGES,
        Naming.NONE,
        titles.isEmpty() ? 0 : titles.get(titles.size() - 1).line(),
        titles);
  }

  private long score(Delimiter delimiter, boolean points) {
    long cells = 0;
    long standard = 0;
    for (Row row : data(delimiter)) {
      cells += delimiter == Delimiter.SPACE ? 0 : row.width();
      standard += isStandard(row, delimiter, points) ? row.width() : 0;
    }
    return (standard << 32) + cells;
  }

  /** Whether a row is {@code source target [length]}, or {@code x y [supply]}. */
  private static boolean isStandard(Row row, Delimiter delimiter, boolean points) {
    if (row.width() < 2 || row.width() > 3) {
      return false;
    }
    boolean described = !points && delimiter == Delimiter.SPACE && Dictionaries.isOne(row.cell(2));
    for (int column = 0; column < (described ? 2 : row.width()); column++) {
      String cell = row.cell(column);
      if (((points || column == 2) && !NumberStyle.isNumber(cell))
          || (delimiter == Delimiter.SPACE && cell.matches("(?s).*[,;|]"))) {
        return false;
      }
    }
    return true;
  }

  /** Refuses a first row that is likelier a header with unknown names than data. */
  private void requireData(List<Row> rows, Delimiter delimiter, boolean points) {
    Row row = rows.get(0);
    boolean words = row.cells().stream().noneMatch(NumberStyle::isNumber);
    List<Row> rest = rows.subList(1, rows.size());
    boolean aboveNumbers =
        rest.size() > 1
            && rest.stream().flatMap(each -> each.cells().stream()).allMatch(NumberStyle::isNumber);
    String names = points ? "id, x, y and supply" : "source, target and length";
    if (row.width() < 2 || row.width() > 3) {
      throw new InputException(
          place.atLine(row.line()),
          "The table has no header that is known, and "
              + Numbers.count(row.width(), "column")
              + " where 2 or 3 would speak for themselves. Name them in a first row ("
              + names
              + "), or give --delimiter.");
    }
    if (words
        && !options.has(TableImporter.HEADER)
        && (aboveNumbers || (!isStandard(row, delimiter, points) && rows.size() > 1))) {
      throw new InputException(
          place.atLine(row.line()),
          Draft.quote(String.join(" ", row.cells()))
              + " is neither data nor a header that is known. Name the columns "
              + names
              + ", or use --header skip if they are "
              + (points ? "x, y and supply" : "those")
              + " in this order.");
    }
  }

  private List<Row> data(Delimiter delimiter) {
    return samples.getOrDefault(delimiter, List.of()).stream()
        .filter(row -> !row.comment())
        .toList();
  }
}
