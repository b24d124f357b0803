package org.venation.format.graphml.internal;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;

/**
 * Skips all that comes before the root element. The parser thus never meets a DOCTYPE, and has
 * nothing to fetch and no entity to expand.
 */
final class Prolog {
  private final PushbackReader text;
  private int lines;
  private int previous;

  Prolog(Reader text) {
    this.text = new PushbackReader(text, 4);
  }

  /** The text from the root element on. */
  Reader skip() throws IOException {
    for (int c = next(); c >= 0; c = next()) {
      if (c == '<' && follows("?")) {
        skipPast("?>");
      } else if (c == '<' && follows("!--")) {
        skipPast("-->");
      } else if (c == '<' && follows("!")) {
        skipDeclaration();
      } else if (!Character.isWhitespace(c)) {
        text.unread(c);
        break;
      }
    }
    return text;
  }

  /** The number of line ends that were skipped. */
  int lines() {
    return lines;
  }

  private void skipDeclaration() throws IOException {
    int depth = 1;
    for (int c; depth > 0 && (c = next()) >= 0; ) {
      if (c == '"' || c == '\'') {
        skipPast(Character.toString(c));
      } else if (c == '<' && follows("!--")) {
        skipPast("-->");
      } else if (c == '<' || c == '>') {
        depth += c == '<' ? 1 : -1;
      }
    }
  }

  private void skipPast(String end) throws IOException {
    boolean more = true;
    while (more) {
      more = !follows(end) && next() >= 0;
    }
  }

  /** Consumes a text if it comes next. */
  private boolean follows(String wanted) throws IOException {
    for (int index = 0; index < wanted.length(); index++) {
      int c = text.read();
      if (c != wanted.charAt(index)) {
        if (c >= 0) {
          text.unread(c);
        }
        text.unread(wanted.toCharArray(), 0, index);
        return false;
      }
    }
    return true;
  }

  private int next() throws IOException {
    int c = text.read();
    lines += c == '\r' || (c == '\n' && previous != '\r') ? 1 : 0;
    previous = c;
    return c;
  }
}
