import { api } from "./api.js";
import { Documents } from "./documents.js";
import { Preferences } from "./preferences.js";
import { Problems } from "./problems.js";
import { Runs } from "./runs.js";
import { Server } from "./server.js";
import { Signal } from "./signal.js";

/** What every view is given: the state that views share, and the actions on it. */
export class Workbench {
  api = api;
  problems = new Problems();
  /** The view that was last asked to come forward. */
  raised = new Signal({ id: "", focus: false });
  /** The short texts on tabs, by the view's id. */
  badges = new Signal(/** @type {Record<string, string>} */ ({}));
  /** The paths of the two runs in the Compare view. */
  compared = new Signal(["", ""]);

  /**
   * @param {Server} server
   * @param {Preferences} preferences
   */
  constructor(server, preferences) {
    this.server = server;
    this.preferences = preferences;
    /** The path of the study in the Study view. */
    this.study = preferences.signal("study", "");
    this.documents = new Documents(this);
    this.runs = new Runs(this);
  }

  static async connect() {
    const server = new Server();
    const [{ preferences }] = await Promise.all([api.get("preferences"), server.refresh()]);
    if (server.outage.value) {
      throw new Error(server.outage.value);
    }
    return new Workbench(server, new Preferences(preferences));
  }

  /**
   * Brings a view forward.
   * @param {string} id
   */
  showView(id, focus = false) {
    this.raised.value = { id, focus };
  }

  /** @type {(id: string, text: string) => void} */
  setBadge(id, text) {
    if (this.badges.value[id] !== text) {
      this.badges.value = { ...this.badges.value, [id]: text };
    }
  }

  /**
   * Lists an error among the problems and shows it there.
   * @type {(source: string, error: unknown) => void}
   */
  fail(source, error) {
    this.problems.fail(source, error);
    this.showView("problems");
  }

  /**
   * Opens a network or a result and brings the editor forward.
   * @type {Documents["open"]}
   */
  open(path, how) {
    this.showView("editor");
    return this.documents.open(path, how);
  }
}
