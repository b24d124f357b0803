package org.venation.format.table.internal;

/** What parts the columns, in the order of preference when several would do. */
enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  PIPE('|'),
  /** Any run of blanks. */
  SPACE(' ');

  final char character;

  Delimiter(char character) {
    this.character = character;
  }
}
