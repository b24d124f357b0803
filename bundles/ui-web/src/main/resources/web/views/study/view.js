/** @import { Study } from "../../core/types.js" */
/** @import { Workbench } from "../../core/workbench.js" */
import { api } from "../../core/api.js";
import { fileName, SYMBOLS } from "../../core/format.js";
import { isOver } from "../../core/server.js";
import { Signal, tickets, watchAll } from "../../core/signal.js";
import { copyAsCommand } from "../../dialogs/command.js";
import { button, empty, iconButton } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { studyCharts } from "./charts.js";
import { pointPanel } from "./point.js";

export const styles = new URL("view.css", import.meta.url);

/**
 * The lists and ranges of a new sweep, and the buttons that use them.
 * @type {(workbench: Workbench, start: (request: object) => unknown) => HTMLElement}
 */
function sweepForm(workbench, start) {
  const { documents, runs } = workbench;
  const ranges = workbench.preferences.signal(
    "sweep",
    /** @type {Record<string, string>} */ ({ mu: "0%:90%:10%" }),
  );
  const labels = Object.entries(SYMBOLS).map(([key, symbol]) => {
    const title = "A value, a list (0,0.5,2) or a range (0:1:0.2). If empty, as in the Properties.";
    const input = h("input", {
      type: "text",
      name: `sweep-${key}`,
      value: ranges.value[key],
      title,
      autocomplete: "off",
      "data-main": key === "mu",
    });
    input.addEventListener(
      "input",
      () => (ranges.value = { ...ranges.value, [key]: input.value.trim() }),
    );
    watchAll(
      [runs.values],
      () =>
        (input.placeholder =
          runs.values.value[key] ??
          workbench.server.catalog.value.runOptions.find((option) => option.key === key)?.default ??
          ""),
    );
    return h("label", {}, symbol, input);
  });
  const request = () => ({
    kind: "sweep",
    network: documents.scene.value?.network.path,
    settings: {
      ...runs.settings(),
      ...Object.fromEntries(Object.entries(ranges.value).filter(([, text]) => text)),
    },
  });
  const run = h("button", { class: "primary", title: "Sweep the open network" }, "Run sweep");
  const command = iconButton("command", "Copy the sweep as a command", () =>
    copyAsCommand(workbench, request()),
  );
  documents.scene.watch((scene) => (run.disabled = command.disabled = !scene));
  /** @param {Event} event */
  const onsubmit = async (event) => {
    event.preventDefault();
    await documents.settled();
    start(request());
  };
  return h("form", { class: "bar sweep", onsubmit }, labels, run, command);
}

/** @type {(element: HTMLElement, workbench: Workbench) => void} */
export function mount(element, workbench) {
  const { server } = workbench;
  const study = new Signal(/** @type {Study | null} */ (null));
  /** The index in the grid of the point whose network is shown. */
  const picked = new Signal(-1);
  const head = h("div", { class: "study-head" });
  const { charts, slices } = studyCharts(study, picked);
  const body = h(
    "div",
    { class: "study" },
    charts,
    h("div", { class: "study-side" }, head, slices, pointPanel(workbench, study, picked)),
  );
  const idle = empty(
    "Give a list (0,0.5,2) or a range (0:1:0.2) for any parameter, and see what robustness costs. μ also takes shares of the critical μ.",
  );
  element.append(sweepForm(workbench, start), body, idle);

  /** @param {object} request */
  async function start(request) {
    try {
      workbench.problems.set("run", []);
      const job = await api.post("jobs", request);
      await server.refresh();
      workbench.study.value = job.study;
      workbench.problems.set("run", (await server.ended(job)).notes);
    } catch (error) {
      workbench.fail("run", error);
    }
  }

  const activeJob = () =>
    server.jobs.value.find((job) => job.study === workbench.study.value && !isOver(job));

  /** @param {Study} shown */
  function describe({ path, network, settings, count, points, report }) {
    const isRunning = activeJob() !== undefined;
    const download = (/** @type {string} */ label, /** @type {string} */ file) =>
      button(label, () => api.download("GET", "file", { path: `${path}/${file}` }), {
        class: "link",
      });
    return [
      h("b", {}, fileName(path)),
      h(
        "span",
        { class: "muted", role: "status" },
        network ? `${points.length} of ${count} points` : "Not run from this page",
      ),
      !isRunning &&
        points.length < count &&
        button("Resume", () => start({ kind: "sweep", network, settings, study: path }), {
          class: "link",
        }),
      !isRunning && report && download("Report", "report.html"),
      !isRunning && report && download("CSV", "summary.csv"),
    ];
  }

  const ticket = tickets();
  let seen = "";
  watchAll([workbench.study, server.jobs, server.files], async () => {
    const entry = server.files.value.studies.find(({ path }) => path === workbench.study.value);
    const job = activeJob();
    const state = `${entry?.path} ${entry?.revision} ${job?.id} ${job?.progress?.iteration}`;
    if (state !== seen) {
      seen = state;
      const isLatest = ticket();
      const loaded = entry ? await api.get("study", { path: entry.path }) : null;
      if (isLatest()) {
        study.value = loaded;
      }
    }
  });
  study.watch((shown) => {
    [body.hidden, idle.hidden] = [!shown, !!shown];
    fill(head, shown && describe(shown));
  });
}
