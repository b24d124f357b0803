package org.venation.ui.web.internal.routes;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.venation.api.PluginException;
import org.venation.model.InputException;
import org.venation.model.Note;
import org.venation.model.Place;
import org.venation.ui.web.internal.http.HttpError;
import org.venation.ui.web.internal.http.Json;
import org.venation.ui.web.internal.workspace.Workspace;

/** Notes and errors as JSON, with files named by their paths in the workspace. */
final class Problems {
  private final Workspace workspace;

  Problems(Workspace workspace) {
    this.workspace = workspace;
  }

  List<Json> of(List<Note> notes) {
    return notes.stream().map(this::of).toList();
  }

  private Json of(Note note) {
    return Json.of("severity", note.severity())
        .put("text", workspace.shorten(note.text()))
        .put("file", workspace.shorten(note.place().file()))
        .put("line", note.place().line())
        .put("nodes", note.place().nodes());
  }

  Json describe(Throwable failure) {
    Note note =
        failure instanceof InputException input
            ? input.note()
            : new Note(Note.Severity.ERROR, Place.NOWHERE, sentence(failure));
    return Json.of("error", workspace.shorten(note.message())).put("notes", List.of(of(note)));
  }

  /** A refusal that names the files of a scratch folder by their names alone. */
  static InputException without(Path scratch, InputException refusal) {
    String prefix = scratch + File.separator;
    String file = refusal.note().place().file().replace(prefix, "");
    return new InputException(
        file.isEmpty() ? Place.NOWHERE : Place.in(file),
        refusal.note().text().replace(prefix, ""),
        refusal);
  }

  private static String sentence(Throwable failure) {
    if (failure instanceof HttpError || failure instanceof PluginException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "The server ran out of memory. Restart it with a larger heap.";
    }
    return (failure instanceof IOException
            ? "A file could not be read or written: "
            : "A fault of the program: ")
        + failure;
  }
}
