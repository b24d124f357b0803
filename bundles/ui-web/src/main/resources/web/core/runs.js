/** @import { Job, Network, Result, Settings } from "./types.js" */
/** @import { Workbench } from "./workbench.js" */
import { api } from "./api.js";
import { stem } from "./format.js";
import { isOver } from "./server.js";
import { Signal, tickets } from "./signal.js";

/** A preview that has taken this many seconds gives way when the slider moves on. */
const PATIENCE = 1;

/** The settings of the next run, and the starting of runs on the open network. */
export class Runs {
  /** The critical μ of the open network at ν = 1, once it is known. It grows in step with ν. */
  critical = new Signal(/** @type {number | null} */ (null));
  previewing = new Signal(false);
  /** How many runs have been asked for and are not shown yet. */
  awaited = new Signal(0);

  #workbench;
  #ticket = tickets();
  #previewWanted = false;
  /** @type {Job | null} */
  #slowPreview = null;
  /** @type {{network: Network, job: Promise<Job>} | null} */
  #criticalSearch = null;
  #criticalFound = Promise.resolve();

  /** @param {Workbench} workbench */
  constructor(workbench) {
    this.#workbench = workbench;
    /** The texts of the options that were set. Those of services have keys of the form ID.KEY. */
    this.values = workbench.preferences.signal(
      "settings",
      /** @type {Record<string, string>} */ ({}),
    );
    workbench.documents.scene.onChange((scene) => {
      const search = this.#criticalSearch;
      if (search && search.network !== scene?.network) {
        this.#criticalSearch = null;
        this.critical.value = null;
        search.job
          .then((job) => (isOver(job) ? undefined : workbench.server.stop(job.id)))
          .catch(() => {});
      }
    });
  }

  /** @type {(key: string, text: string) => void} */
  set(key, text) {
    const entries = Object.entries({ ...this.values.value, [key]: text.trim() });
    this.values.value = Object.fromEntries(entries.filter(([, value]) => value !== ""));
  }

  /** The options of every installed service that a run can use, by ID.KEY. */
  serviceOptions() {
    const { server } = this.#workbench;
    const services = ["functional", "optimizer", "eigen", "analysis"].flatMap((point) =>
      server.contributions(point),
    );
    return new Map(
      services.flatMap(({ id, options }) =>
        options.map((option) => [`${id}.${option.key}`, option]),
      ),
    );
  }

  /** The settings as a request carries them. */
  settings() {
    const known = this.serviceOptions();
    const general = this.#workbench.server.catalog.value.runOptions;
    /** @type {Settings} */
    const settings = {};
    const assignments = [];
    for (const [key, text] of Object.entries(this.values.value)) {
      const option = known.get(key) ?? general.find((each) => each.key === key);
      const texts = option?.repeatable ? text.split(/\s*,\s*/).filter(Boolean) : [text];
      if (known.has(key)) {
        assignments.push(...texts.map((each) => `${key}=${each}`));
      } else if (option) {
        settings[key] = texts;
      }
    }
    return { ...settings, set: assignments };
  }

  /**
   * Takes over the settings of an earlier run.
   * @param {Result} result
   */
  adopt({ run }) {
    const general = this.#workbench.server.catalog.value.runOptions.filter(
      ({ key }) => !["set", "threads"].includes(key),
    );
    const options = new Map([
      ...general.map((option) => /** @type {const} */ ([option.key, option])),
      ...this.serviceOptions(),
    ]);
    const used = Object.entries({ ...run.options, ...run.serviceOptions }).filter(([key, text]) => {
      const implied = key === "functional" && (text === "hu-cai" || text === "robust");
      return text && options.has(key) && text !== options.get(key)?.default && !implied;
    });
    this.values.value = Object.fromEntries(used);
  }

  /**
   * Runs on the open network, saves the result among the runs and shows it.
   * @param {"solve" | "evaluate"} kind
   */
  async start(kind = "solve") {
    const { documents, problems, server } = this.#workbench;
    await documents.settled();
    const network = documents.scene.value?.network;
    if (!network) {
      return problems.say("Open a network first.");
    }
    const isLatest = this.#ticket();
    this.awaited.value++;
    try {
      problems.set("run", []);
      if (this.#workbench.raised.value.id === "problems" && problems.list().length === 0) {
        // The error that brought the Problems forward has been dealt with.
        this.#workbench.showView("progress");
      }

      const job = await server.ended(
        await api.post("jobs", { kind, network: network.path, settings: this.settings() }),
      );
      await server.refresh();
      if (!(await this.#present(job, network, isLatest)) && job.outcome?.path) {
        problems.say(`${stem(job.outcome.path)} has ended; it is among the runs.`);
      }
    } catch (error) {
      this.#workbench.fail("run", error);
    } finally {
      this.awaited.value--;
    }
  }

  /** @type {(job: Job, network: Network, isLatest: () => boolean) => Promise<boolean>} */
  async #present(job, network, isLatest) {
    const { documents, problems } = this.#workbench;
    if (!job.outcome?.path || !isLatest() || documents.scene.value?.network !== network) {
      return false;
    }
    problems.set("run", job.notes);
    await documents.show(job.outcome.path);
    return true;
  }

  /** Solves without saving. Calls that come during a solve make one more, on the latest settings. */
  async preview() {
    this.#previewWanted = true;
    if (this.previewing.value) {
      this.#abandonSlowPreview();
      return;
    }
    this.previewing.value = true;
    try {
      while (this.#previewWanted) {
        await this.findCritical();
        this.#previewWanted = false;
        await this.#previewOnce();
      }
    } catch (error) {
      this.#workbench.fail("run", error);
    } finally {
      this.previewing.value = false;
    }
  }

  async #previewOnce() {
    const { documents, server } = this.#workbench;
    const network = documents.scene.value?.network;
    if (!network) {
      return;
    }
    const isLatest = this.#ticket();
    const request = { network: network.path, settings: this.settings(), preview: true };
    /** @type {Job} */
    const started = await api.post("jobs", request, { wait: PATIENCE });
    this.#slowPreview = isOver(started) ? null : started;
    if (this.#previewWanted) {
      this.#abandonSlowPreview();
    }
    const job = await server.ended(started).finally(() => (this.#slowPreview = null));
    if (!this.#previewWanted || job.outcome?.status !== "stopped") {
      await this.#present(job, network, isLatest);
    }
  }

  #abandonSlowPreview() {
    if (this.#slowPreview) {
      this.#workbench.server.stop(this.#slowPreview.id);
      this.#slowPreview = null;
    }
  }

  /** Finds the critical μ of the open network, unless that has been tried. */
  findCritical() {
    const network = this.#workbench.documents.scene.value?.network;
    if (network && !this.#criticalSearch) {
      const request = { kind: "critical", network: network.path, preview: true };
      const search = { network, job: api.post("jobs", request, { wait: 0.2 }) };
      this.#criticalSearch = search;
      this.#criticalFound = search.job
        .then((job) => this.#workbench.server.ended(job))
        .then(({ outcome }) => {
          if (this.#criticalSearch === search && outcome?.status !== "stopped") {
            this.critical.value = Number(outcome?.criticalMu) || null;
          }
        })
        // A network that has none says why when it is checked or solved.
        .catch(() => {});
    }
    return this.#criticalFound;
  }
}
