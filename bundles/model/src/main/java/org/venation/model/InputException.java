package org.venation.model;

import org.jspecify.annotations.Nullable;

/** Bad input or usage. The message names the place, the cause and the remedy in plain sentences. */
public class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Place place;
  private final String text;

  /** An error that belongs to no place in a file, such as a bad flag. */
  public InputException(String text) {
    this(Place.NOWHERE, text);
  }

  /** An error at a place; the message is the place followed by the text. */
  public InputException(Place place, String text) {
    this(place, text, null);
  }

  /** An error at a place, with the exception that revealed it. */
  public InputException(Place place, String text, @Nullable Throwable cause) {
    super(place.prefix(text), cause);
    this.place = place;
    this.text = text;
  }

  /** The error as data, for front ends that link to its place. */
  public Note note() {
    return new Note(Note.Severity.ERROR, place, text);
  }
}
