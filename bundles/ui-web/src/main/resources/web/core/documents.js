/** @import { Design, Network, Note, Scene, Selection } from "./types.js" */
/** @import { Workbench } from "./workbench.js" */
import { api, ApiError } from "./api.js";
import { Signal, tickets } from "./signal.js";

/** @type {Selection} */
export const NOTHING = { nodes: [], edges: [] };

/** The network in the editor, the design that is shown on it, and what is selected. */
export class Documents {
  scene = new Signal(/** @type {Scene | null} */ (null));
  selection = new Signal(NOTHING);
  /** A selection that the editor is asked to bring into sight. */
  revealed = new Signal(NOTHING);
  /** The load case whose supplies are shown and set. */
  load = new Signal(0);
  /** How many requests for the scene are under way. */
  pending = new Signal(0);
  /** Grows when another network is opened, as opposed to the same one changing. */
  opened = 0;

  #workbench;
  #last;
  #sceneTicket = tickets();
  #checkTicket = tickets();
  #changes = Promise.resolve();
  /** Grows when the nodes and edges get other numbers, which voids the edits that still wait. */
  #numbering = 0;

  /** @param {Workbench} workbench */
  constructor(workbench) {
    this.#workbench = workbench;
    this.#last = workbench.preferences.signal("open", { network: "", design: "" });
    /** The options of the figure, such as its colouring. */
    this.figure = workbench.preferences.signal(
      "figure",
      /** @type {Record<string, string>} */ ({ color: "flux" }),
    );
    this.figure.onChange(() => this.scene.value && this.show(this.scene.value.design.path));
    workbench.server.files.onChange(() => this.#followDisk());
  }

  /** Opens what was open when the page was left, as far as it is still there. */
  async reopen() {
    const { network, design } = this.#last.value;
    if (network && this.#entry(network) !== undefined) {
      await this.open(network, { keepSettings: true });
      if (design !== network && this.#entry(design) && this.scene.value) {
        await this.show(design);
      }
    }
  }

  /**
   * Opens a network or a result in the editor.
   * @param {string} path
   * @param {{notes?: Note[], keepSettings?: boolean}} how `notes` are those of its import
   */
  open(path, { notes = [], keepSettings = false } = {}) {
    const { problems, runs } = this.#workbench;
    return this.#inTurn(async () => {
      try {
        const network = await api.get("network", { path });
        const design = await this.design(path);
        problems.bySource.value = { import: notes };
        this.opened++;
        this.#replace({ network, design }, true);
        if (design.result && !keepSettings) {
          runs.adopt(design.result);
        }
      } catch (error) {
        this.#workbench.fail("import", error);
      }
    });
  }

  /**
   * Fetches a design as the editor would draw it.
   * @type {(path: string, options?: Record<string, string>) => Promise<Design>}
   */
  design(path, options = {}) {
    return api.get("design", { ...this.figure.value, ...options, path });
  }

  /**
   * Shows a result of the open network on it.
   * @param {string} path
   */
  async show(path) {
    const network = this.scene.value?.network;
    const isLatest = this.#sceneTicket();
    const design = await this.#counted(this.design(path));
    if (network && isLatest() && design.drawing.edgeWidths.length === network.edges.source.length) {
      this.scene.value = { network, design };
      this.#last.value = { network: network.path, design: path };
    }
  }

  /**
   * Changes the network, as docs/web-api.md lists the edits.
   * @param {{op: string} & Record<string, unknown>} edit
   * @param {(network: Network) => Selection} [select] what to select afterwards
   */
  edit(edit, select) {
    const numbering = this.#numbering;
    return this.#inTurn(async () => {
      if (numbering === this.#numbering) {
        await this.#change("edits", { load: this.load.value, ...edit }, edit.op === "delete");
        if (select && this.scene.value) {
          this.selection.value = select(this.scene.value.network);
        }
      }
    });
  }

  /** @param {"undo" | "redo"} direction */
  step(direction) {
    return this.#inTurn(async () => {
      if (this.scene.value?.network[direction]) {
        await this.#change(direction, {}, true);
      }
    });
  }

  /** Resolves when every change so far has been saved. */
  settled() {
    return this.#changes;
  }

  /** @param {Selection} selection */
  reveal(selection) {
    this.selection.value = selection;
    this.revealed.value = { ...selection };
  }

  /** @type {(route: string, body: object, renumbers: boolean) => Promise<void>} */
  async #change(route, body, renumbers) {
    const before = this.scene.value?.network;
    if (!before) {
      return;
    }
    const { problems, server } = this.#workbench;
    const network = await api.post(route, {
      ...body,
      path: before.path,
      revision: before.revision,
    });
    this.#replace({ network, design: await this.design(network.path) }, renumbers);
    problems.set("run", []);
    if (network.path !== before.path) {
      problems.say(`The original stays as it is; your edits are saved in ${network.path}.`);
      server.refresh();
    }
  }

  /** @type {(scene: Scene | null, renumbers: boolean) => void} */
  #replace(scene, renumbers) {
    this.#sceneTicket();
    if (renumbers) {
      this.#numbering++;
      this.selection.value = NOTHING;
    }
    if (this.load.value >= (scene?.network.loads.length ?? 0)) {
      this.load.value = 0;
    }
    this.scene.value = scene;
    this.#last.value = { network: scene?.network.path ?? "", design: scene?.design.path ?? "" };
    this.#check(scene?.network.path);
  }

  /** @param {string} [path] */
  async #check(path) {
    const isLatest = this.#checkTicket();
    const notes = path ? (await api.get("check", { path })).notes : [];
    if (isLatest()) {
      this.#workbench.problems.set("network", notes);
    }
  }

  /**
   * A file's entry in the Navigator; null for one in a study, which is not listed.
   * @param {string} path
   */
  #entry(path) {
    const { samples, networks, imports, runs, studies } = this.#workbench.server.files.value;
    if (studies.some((study) => path.startsWith(`${study.path}/`))) {
      return null;
    }
    return [...samples, ...networks, ...imports, ...runs].find((entry) => entry.path === path);
  }

  /** Takes up what another page or program did to the open files. */
  #followDisk() {
    const isStale = () => {
      const network = this.scene.value?.network;
      const entry = network ? this.#entry(network.path) : null;
      return entry !== null && entry?.revision !== network?.revision;
    };
    const shown = this.scene.value;
    if (shown?.design.path.startsWith("runs/") && !this.#entry(shown.design.path) && !isStale()) {
      this.show(shown.network.path);
    }
    if (isStale() && this.pending.value === 0) {
      this.#inTurn(() => this.#reload());
    }
  }

  async #reload() {
    const old = this.scene.value?.network;
    try {
      const network = old && (await api.get("network", { path: old.path }));
      if (network && network.revision !== old?.revision) {
        this.#replace({ network, design: await this.design(network.path) }, true);
      }
    } catch (error) {
      this.#replace(null, true);
      if (!(error instanceof ApiError && error.status === 404)) {
        this.#workbench.fail("import", error);
      }
    }
  }

  /** @param {() => Promise<void>} change */
  #inTurn(change) {
    const done = this.#counted(this.#changes.then(change));
    this.#changes = done.catch(() => {});
    // Handling `done` above would hide its failure from the page's last resort.
    return done.then(() => {});
  }

  /**
   * @template T
   * @param {Promise<T>} work
   */
  #counted(work) {
    this.pending.value++;
    return work.finally(() => this.pending.value--);
  }
}
