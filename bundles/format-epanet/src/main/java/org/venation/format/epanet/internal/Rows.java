package org.venation.format.epanet.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.venation.model.Draft;
import org.venation.model.InputException;
import org.venation.model.Note;

/** The rows of an input file, one at a time, each split into fields and within its section. */
final class Rows {
  private final BufferedReader text;
  private final Draft draft;
  private final List<String> fields = new ArrayList<>();
  private final Set<Section> seen = new HashSet<>();
  private Section section = Section.TITLE;
  private long line;
  private long unknownLine;
  private String unknownHeading = "";

  Rows(Reader text, Draft draft) {
    this.text = new BufferedReader(text, 1 << 16);
    this.draft = draft;
  }

  /** Moves to the next row of data; false at [END] or at the end of the file. */
  boolean next() throws IOException {
    for (String row; section != Section.END && (row = text.readLine()) != null; ) {
      line++;
      split(row);
      if (!fields.isEmpty() && fields.get(0).startsWith("[") && isHeading(row)) {
        continue;
      }
      if (!fields.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private boolean isHeading(String row) {
    int open = row.indexOf('[');
    int close = row.indexOf(']', open);
    Section named = Section.of(row.substring(open + 1, close < 0 ? row.length() : close));
    boolean alone = fields.size() == 1 || fields.get(fields.size() - 1).endsWith("]");
    if (named == Section.UNKNOWN && !alone) {
      return false;
    }
    if (close < 0) {
      throw error("The heading lacks its closing bracket. Add it, or copy the whole file again.");
    }
    if (named == Section.CONDUITS) {
      throw error("This is a SWMM file, not one of EPANET. Export its conduits as a table.");
    }
    if (named == Section.UNKNOWN && unknownLine == 0) {
      unknownLine = line;
      unknownHeading = row.substring(open, close + 1);
    }
    section = named;
    seen.add(named);
    return true;
  }

  /** Splits at blanks, up to a semicolon. An id in double quotes may hold blanks. */
  private void split(String row) {
    fields.clear();
    int comment = row.indexOf(';');
    int end = comment < 0 ? row.length() : comment;
    for (int start = 0; start < end; start++) {
      if (isBlank(row.charAt(start))) {
        continue;
      }
      boolean quoted = row.charAt(start) == '"';
      int from = quoted ? start + 1 : start;
      int stop = from;
      while (stop < end && (quoted ? row.charAt(stop) != '"' : !isBlank(row.charAt(stop)))) {
        stop++;
      }
      fields.add(row.substring(from, stop));
      start = stop;
    }
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || c == '\u00A0' || c == '\uFEFF';
  }

  /** Warns of what was skipped and may matter. Call it after the last row. */
  void reportSections() {
    if (!seen.contains(Section.JUNCTIONS) && !seen.contains(Section.PIPES)) {
      throw new InputException(
          draft.place(0),
          "It has neither [JUNCTIONS] nor [PIPES]. Check that it is an EPANET input file, and"
              + " whole.");
    }
    if (unknownLine > 0) {
      draft.note(
          Note.Severity.WARNING,
          draft.place(unknownLine),
          "EPANET has no section "
              + Draft.quote(unknownHeading)
              + ". It is skipped, like any other that is unknown.");
    }
    if (seen.contains(Section.TITLE) && !hasEnd()) {
      draft.note(
          Note.Severity.WARNING,
          draft.place(line),
          "The file stops without [END]. Check that it is not cut short.");
    }
  }

  boolean hasEnd() {
    return seen.contains(Section.END);
  }

  Section section() {
    return section;
  }

  long line() {
    return line;
  }

  int size() {
    return fields.size();
  }

  boolean startsWith(int index, String keyword) {
    return index < size() && fields.get(index).regionMatches(true, 0, keyword, 0, keyword.length());
  }

  String id() {
    return fields.get(0);
  }

  String field(int index, String what) {
    if (index >= size()) {
      throw error(
          "The row of "
              + Draft.quote(id())
              + " stops before its "
              + what
              + ". Add it, or copy the file again if it is cut short.");
    }
    return fields.get(index);
  }

  double number(int index, String what) {
    double value = Draft.parseNumber(field(index, what));
    if (Double.isNaN(value)) {
      throw error(
          "The "
              + what
              + " in the row of "
              + Draft.quote(id())
              + " is "
              + Draft.quote(fields.get(index))
              + ", which is not a finite number. Write a plain one, such as 1.5.");
    }
    return value;
  }

  InputException error(String message) {
    return new InputException(draft.place(line), message);
  }
}
