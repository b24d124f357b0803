/** @import { Catalog, Files, Job } from "./types.js" */
import { api, ApiError } from "./api.js";
import { Signal } from "./signal.js";

const BUSY_POLL = 200;
const IDLE_POLL = 1000;

/** @param {Job} job */
export const isOver = (job) => job.state !== "queued" && job.state !== "running";

/** The state of the server, kept current by polling. */
export class Server {
  /** @type {Signal<Catalog>} */
  catalog = new Signal(/** @type {any} */ (null));
  /** @type {Signal<Files>} */
  files = new Signal(/** @type {any} */ (null));
  jobs = new Signal(/** @type {Job[]} */ ([]));
  eigen = new Signal("auto");
  /** Why the server can't be reached; empty while it can. */
  outage = new Signal("");

  #seen = { catalog: "", files: "", jobs: "" };
  /** @type {Map<number, {resolve: (job: Job) => void, reject: (error: unknown) => void}>} */
  #awaited = new Map();
  #polling = Promise.resolve();
  #timer = 0;

  constructor() {
    document.addEventListener("visibilitychange", () => this.refresh());
  }

  /** Asks the server now, and then goes on polling. */
  refresh() {
    this.#polling = this.#polling.then(async () => {
      clearTimeout(this.#timer);
      try {
        await this.#poll();
        this.outage.value = "";
      } catch (error) {
        this.outage.value = /** @type {Error} */ (error).message;
      }
      const busy = this.#awaited.size > 0 || !this.jobs.value.every(isOver);
      if (busy || !document.hidden) {
        this.#timer = setTimeout(
          () => this.refresh(),
          busy && !this.outage.value ? BUSY_POLL : IDLE_POLL,
        );
      }
    });
    return this.#polling;
  }

  async #poll() {
    const awaited = [...this.#awaited];
    const state = await api.get("state");
    for (const part of /** @type {const} */ (["catalog", "files"])) {
      if (state[part] !== this.#seen[part]) {
        this[part].value = await api.get(part);
        this.#seen[part] = state[part];
      }
    }
    this.eigen.value = state.eigen;
    if (JSON.stringify(state.jobs) !== this.#seen.jobs) {
      this.#seen.jobs = JSON.stringify(state.jobs);
      this.jobs.value = state.jobs;
    }
    for (const [id, { resolve, reject }] of awaited) {
      const listed = this.jobs.value.find((job) => job.id === id);
      if (!listed || isOver(listed)) {
        this.#awaited.delete(id);
        (listed ? Promise.resolve(listed) : api.get(`jobs/${id}`)).then(resolve, reject);
      }
    }
  }

  /**
   * Waits for the end of a job, and throws its error if it failed.
   * @param {Job} started
   * @returns {Promise<Job>}
   */
  async ended(started) {
    /** @type {Job} */
    const job = isOver(started)
      ? started
      : await new Promise((resolve, reject) => {
          this.#awaited.set(started.id, { resolve, reject });
          this.refresh();
        });
    if (job.state === "failed") {
      throw new ApiError(job.outcome?.error ?? "", 400, job.outcome?.notes);
    }
    return job;
  }

  /** @param {number} id */
  async stop(id) {
    await api.post(`jobs/${id}/stop`);
    await this.refresh();
  }

  /**
   * The contributions to an extension point.
   * @param {string} point
   */
  contributions(point) {
    return this.catalog.value.contributions.filter((each) => each.point === point);
  }
}
