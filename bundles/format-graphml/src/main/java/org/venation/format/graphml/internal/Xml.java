package org.venation.format.graphml.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.venation.model.Draft;
import org.venation.model.InputException;
import org.venation.model.Limits;

/** A cursor over XML elements, without regard to namespaces, whose complaints are input errors. */
final class Xml {
  private final Draft draft;
  private final XMLStreamReader reader;
  private final int skippedLines;
  private int depth;

  Xml(Reader text, Draft draft) throws IOException {
    this.draft = draft;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    // These count &amp; and its like, which are all the entities that there can be.
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    Prolog prolog = new Prolog(new BufferedReader(text));
    Reader body = prolog.skip();
    skippedLines = prolog.lines();
    try {
      reader = factory.createXMLStreamReader(body);
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** Moves to the next child of the element in hand; false at that element's end. */
  boolean nextChild() {
    int event = next();
    while (event != XMLStreamConstants.START_ELEMENT
        && event != XMLStreamConstants.END_ELEMENT
        && event != XMLStreamConstants.END_DOCUMENT) {
      event = next();
    }
    return event == XMLStreamConstants.START_ELEMENT;
  }

  /** Moves to the end of the element in hand. */
  void skip() {
    for (int outer = depth - 1; depth > outer; ) {
      next();
    }
  }

  /** Moves to the end of the element in hand, showing each element in it, and returns its text. */
  String text(Runnable onElement) {
    StringBuilder text = new StringBuilder();
    for (int outer = depth - 1; depth > outer; ) {
      int event = next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        onElement.run();
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
      }
    }
    return text.toString();
  }

  String text() {
    return text(() -> {});
  }

  private int next() {
    int event;
    try {
      event = reader.next();
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
    if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > Limits.NESTING) {
      throw error("It is nested more than " + Limits.NESTING + " deep, the limit. Flatten it.");
    }
    return event;
  }

  String name() {
    String name = reader.getLocalName();
    return name.substring(name.indexOf(':') + 1);
  }

  /** An attribute of the element in hand; empty if it has none of that name. */
  String attribute(String name) {
    String value = reader.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  String required(String name) {
    String value = attribute(name);
    if (value.isEmpty()) {
      throw error("The element <" + name() + "> has no '" + name + "'. Add it.");
    }
    return value;
  }

  long line() {
    return (long) skippedLines + reader.getLocation().getLineNumber();
  }

  InputException error(String text) {
    return new InputException(draft.place(line()), text);
  }

  /** The parser's own message is left out, as its language follows the locale. */
  private InputException malformed(XMLStreamException cause) {
    int line = cause.getLocation() == null ? 1 : Math.max(1, cause.getLocation().getLineNumber());
    return new InputException(
        draft.place((long) skippedLines + line),
        "This is not well-formed XML. Look for a tag that is not closed, a file cut short, or an &"
            + " that is not written &amp; (entities are never expanded).",
        cause);
  }
}
