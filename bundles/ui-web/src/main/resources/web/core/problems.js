/** @import { Note } from "./types.js" */
import { ApiError } from "./api.js";
import { Signal } from "./signal.js";

/**
 * @param {unknown} error
 * @returns {Note[]}
 */
function notesOf(error) {
  if (error instanceof ApiError && error.notes.length > 0) {
    return error.notes;
  }
  const text = error instanceof Error ? error.message : `${error}`;
  return [{ severity: "error", text, file: "", line: 0, nodes: [] }];
}

/** The notes that the Problems view lists, and the messages that pass by. */
export class Problems {
  /** The latest notes of each kind of action. */
  bySource = new Signal(/** @type {Record<string, Note[]>} */ ({}));
  message = new Signal({ text: "", error: false });

  /** @type {(source: string, notes: Note[]) => void} */
  set(source, notes) {
    if (notes.length > 0 || this.bySource.value[source]?.length) {
      this.bySource.value = { ...this.bySource.value, [source]: notes };
    }
  }

  /** @type {(source: string, error: unknown) => void} */
  fail(source, error) {
    this.set(source, notesOf(error));
  }

  /** @param {string} text */
  say(text) {
    this.message.value = { text, error: false };
  }

  /**
   * Shows an error that belongs to no file or run.
   * @param {unknown} error
   */
  report(error) {
    if (!(error instanceof ApiError)) {
      console.error(error);
    }
    this.message.value = { text: error instanceof Error ? error.message : `${error}`, error: true };
  }

  /** Every note once, errors first. */
  list() {
    const rank = { error: 0, warning: 1, info: 2 };
    const all = Object.entries(this.bySource.value).flatMap(([source, notes]) =>
      notes.map((note) => ({ ...note, source })),
    );
    const distinct = new Map(all.map((note) => [`${note.line} ${note.text}`, note]));
    return [...distinct.values()].sort((a, b) => rank[a.severity] - rank[b.severity]);
  }
}
