import { Signal } from "./signal.js";

const SAVE_DELAY = 300;

/** How the page was left. The workspace keeps it, since a browser forgets it with the port. */
export class Preferences {
  #saved;
  /** @type {Map<string, Signal<any>>} */
  #signals = new Map();
  #timer = 0;
  /** One save follows another, so that an older one never arrives last. */
  #saving = Promise.resolve();

  /** @param {Record<string, unknown>} saved */
  constructor(saved) {
    this.#saved = saved;
    addEventListener("pagehide", () => this.#timer && this.#save());
  }

  /**
   * A value that outlives the page.
   * @template T
   * @param {string} key
   * @param {T} fallback
   * @returns {Signal<T>}
   */
  signal(key, fallback) {
    let signal = this.#signals.get(key);
    if (!signal) {
      const saved = this.#saved[key];
      signal = new Signal(saved && typeof saved === typeof fallback ? saved : fallback);
      signal.onChange((value) => {
        this.#saved[key] = value;
        document.body.toggleAttribute("data-unsaved", true);
        this.#timer ||= setTimeout(
          () => (this.#saving = this.#saving.then(() => this.#save())),
          SAVE_DELAY,
        );
      });
      this.#signals.set(key, signal);
    }
    return signal;
  }

  async #save() {
    this.#timer = 0;
    const body = JSON.stringify(this.#saved);
    // A failure needs no message of its own: the status bar shows a server that is gone.
    await fetch("/api/preferences", { method: "PUT", body, keepalive: true }).catch(() => {});
    document.body.toggleAttribute("data-unsaved", this.#timer !== 0);
  }
}
