package org.venation.format.table.internal;

import java.io.IOException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.venation.api.Settings;
import org.venation.model.Draft;
import org.venation.model.InputException;
import org.venation.model.Note;
import org.venation.model.Place;

/**
 * Reads the numbers of one table, whichever decimal mark and grouping they have. Most show their
 * mark themselves. For 1,234 and 1.234 the table's other numbers decide, and where they don't, the
 * user does.
 */
final class NumberStyle {
  private static final Pattern EITHER = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern WITH_POINT = style("\\.", ",");
  private static final Pattern WITH_COMMA = style(",", "\\.");
  private static final int LONGEST = 80;

  /** Shows every number of the table. */
  interface Scan {
    void forEachNumber(Consumer<String> action) throws IOException;
  }

  private final Delimiter delimiter;
  private final String chosen;
  private final Scan scan;
  private final Draft draft;
  private boolean points;
  private boolean commas;
  private boolean scanned;

  NumberStyle(Delimiter delimiter, Settings options, Scan scan, Draft draft) {
    this.delimiter = delimiter;
    this.scan = scan;
    this.draft = draft;
    chosen = options.find(TableImporter.DECIMAL).orElse("");
  }

  private static Pattern style(String mark, String group) {
    String grouped = "[1-9]\\d{0,2}(?:[" + group + " '’\\u00A0\\u202F\\u2009]\\d{3})+";
    return Pattern.compile(
        "[-+−]?(?="
            + mark
            + "?\\d)(?:"
            + grouped
            + "|\\d*)(?:"
            + mark
            + "\\d*)?(?:[eE][-+]?\\d+)?");
  }

  static boolean isNumber(String text) {
    return has(WITH_POINT, text) || has(WITH_COMMA, text);
  }

  private static boolean has(Pattern style, String text) {
    return text.length() <= LONGEST && style.matcher(text).matches();
  }

  /** The number with a decimal point and no grouping. Any other text comes back as it is. */
  String plain(String cell, Place place, long line) throws IOException {
    if (points && !scanned && delimiter != Delimiter.SEMICOLON && !commas && isBare(cell)) {
      return cell;
    }
    String text = Row.trim(cell);
    boolean comma;
    if (!chosen.isEmpty()) {
      comma = chosen.equals("comma");
      if (isNumber(text) && !has(comma ? WITH_COMMA : WITH_POINT, text)) {
        throw new InputException(
            place.atLine(line),
            Draft.quote(text) + " has no decimal " + chosen + ". Correct it, or --decimal.");
      }
    } else if (EITHER.matcher(text).matches()) {
      comma = settle(text, place.atLine(line));
    } else {
      comma = learn(text);
    }
    if (!has(comma ? WITH_COMMA : WITH_POINT, text)) {
      return text;
    }
    StringBuilder plain = new StringBuilder();
    for (int index = 0; index < text.length(); index++) {
      char c = text.charAt(index);
      if (c == (comma ? ',' : '.')) {
        plain.append('.');
      } else if (Character.isLetterOrDigit(c) || c == '-' || c == '+' || c == '−') {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  private static boolean isBare(String text) {
    for (int index = 0; index < text.length(); index++) {
      char c = text.charAt(index);
      if (c < '-' || c > 'e') {
        return false;
      }
    }
    return text.indexOf('.') == text.lastIndexOf('.');
  }

  /** Takes note of the mark that a number shows, and returns whether it is the comma. */
  private boolean learn(String text) {
    boolean point = has(WITH_POINT, text);
    boolean comma = has(WITH_COMMA, text);
    points |= point && !comma;
    commas |= comma && !point;
    return comma && !point;
  }

  /** Whether the decimal mark is the comma, for a number that could have either. */
  private boolean settle(String text, Place place) throws IOException {
    if (!scanned) {
      scan.forEachNumber(cell -> learn(Row.trim(cell)));
      scanned = true;
    }
    if (points != commas) {
      return commas;
    }
    boolean hasComma = text.contains(",");
    if (!points && !hasComma && delimiter != Delimiter.SEMICOLON) {
      return false;
    }
    if (!points && hasComma && delimiter == Delimiter.SEMICOLON) {
      assumeComma(text, place);
      return true;
    }
    throw new InputException(
        place,
        Draft.quote(text)
            + " could be "
            + text.replace(',', '.')
            + " or "
            + text.replaceAll("[.,]", "")
            + (points
                ? ", as the table has both decimal marks. Write all its numbers in one way."
                : ". Say which with --decimal point or --decimal comma."));
  }

  private void assumeComma(String text, Place place) {
    commas = true;
    draft.note(
        Note.Severity.WARNING,
        place,
        "As semicolons part the columns, "
            + Draft.quote(text)
            + " and its like are read with a decimal comma. If it groups thousands, use --decimal"
            + " point.");
  }
}
