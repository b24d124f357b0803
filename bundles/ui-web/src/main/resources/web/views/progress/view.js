/** @import { Figure, Job } from "../../core/types.js" */
/** @import { Workbench } from "../../core/workbench.js" */
import { api } from "../../core/api.js";
import { duration, stem, SYMBOLS } from "../../core/format.js";
import { isOver } from "../../core/server.js";
import { tickets } from "../../core/signal.js";
import { Chart } from "../../ui/chart.js";
import { badge, button, empty, iconButton, select } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";

export const styles = new URL("view.css", import.meta.url);

/** A preview that ends sooner is not worth a row. */
const PREVIEW_SECONDS = 0.7;

/** @param {Job} job */
function titleOf({ kind, network, settings }) {
  const given = Object.entries(SYMBOLS)
    .filter(([key]) => settings[key])
    .map(([key, symbol]) => `${symbol} ${settings[key]}`);
  const verb = { critical: "Critical μ of ", sweep: "Sweep ", evaluate: "Evaluate " }[kind] ?? "";
  return [verb + stem(network), ...given, ...(settings.optimizer ?? [])].join(", ");
}

/** @param {Job} job */
function detailOf({ state, progress, outcome, seconds, stopping }) {
  if (state === "running") {
    return `${duration(seconds)} · ${stopping ? "stopping" : progress ? `${progress.phase} ${progress.iteration.toLocaleString("en")}` : "starting"}`;
  }
  return outcome?.error ?? (state === "done" ? duration(seconds) : "");
}

/**
 * A job's row. It is kept and updated, so that a press on its button is not lost to a redraw.
 * @type {(first: Job, workbench: Workbench, choose: () => void) => {element: HTMLElement, update(job: Job, chosen: boolean): void}}
 */
function jobRow(first, workbench, choose) {
  const [state, detail, action] = [h("span"), h("small"), h("span")];
  const bar = h("progress", { "aria-label": "Progress" });
  const name = h(
    "button",
    {
      class: "job-name flat",
      title: "Show its chart",
      "data-key": `job ${first.id}`,
      onclick: choose,
    },
    h("span", {}, titleOf(first)),
    detail,
  );
  const element = h("div", { class: "job", "data-job": first.id }, name, bar, state, action);
  /** @param {string} path */
  const open = (path) => {
    if (first.kind !== "sweep") {
      return workbench.open(path);
    }
    workbench.study.value = path;
    return workbench.showView("study");
  };
  /** @type {(job: Job, chosen: boolean) => void} */
  function update(job, chosen) {
    name.ariaPressed = `${chosen}`;
    detail.textContent = detail.title = detailOf(job);
    bar.hidden = job.state !== "running";
    if (job.progress?.fraction == null) {
      bar.removeAttribute("value");
    } else {
      bar.value = job.progress.fraction;
    }
    if (element.dataset.state !== job.state) {
      const path = job.outcome?.path;
      element.dataset.state = job.state;
      fill(state, job.state !== "running" && badge(job.outcome?.status ?? job.state));
      fill(
        action,
        isOver(job)
          ? path && iconButton("folder", "Open", () => open(path))
          : iconButton("stop", "Stop", () => workbench.server.stop(job.id)),
      );
    }
  }
  return { element, update };
}

/** The chart of a job: its objective and bound, or the gap between them. */
function traceChart() {
  const values = new Chart({
    title: "The objective and its lower bound over time",
    series: ["Objective", "Bound"],
    blank: "This job has reported no objective.",
  });
  const gaps = new Chart({
    title: "The gap over time",
    series: ["Gap"],
    blank: "This job has reported no gap.",
    logarithmic: true,
  });
  /** @param {string} mode */
  const showOnly = (mode) =>
    ([values.element.hidden, gaps.element.hidden] = [mode === "gap", mode !== "gap"]);
  const modes = select(
    [
      ["values", "Values"],
      ["gap", "Gap"],
    ],
    "values",
    showOnly,
    { "aria-label": "What the chart shows" },
  );
  showOnly("values");
  /** @type {(objective: Figure, bound: Figure) => number | null} */
  const gap = (objective, bound) =>
    typeof objective === "number" && typeof bound === "number"
      ? (objective - bound) / Math.abs(objective)
      : null;
  return {
    element: h("div", { class: "trace" }, values.element, gaps.element, modes),
    /** @param {Job["trace"]} trace */
    set({ seconds, objective, bound } = { seconds: [], objective: [], bound: [] }) {
      values.set("s", seconds, [objective, bound]);
      gaps.set("s", seconds, [objective.map((value, index) => gap(value, bound[index]))]);
    },
  };
}

/** @type {(element: HTMLElement, workbench: Workbench) => void} */
export function mount(element, workbench) {
  const { server } = workbench;
  const list = h("div", { class: "jobs" });
  const clear = button(
    "Clear the ended jobs",
    () => api.delete("jobs").then(() => server.refresh()),
    { class: "link" },
  );
  const chart = traceChart();
  const body = h(
    "div",
    { class: "progress" },
    h("div", { class: "job-list" }, list, clear),
    chart.element,
  );
  const idle = empty("No job has run yet. Solve a network to watch its objective and bound meet.");
  element.append(body, idle);
  /** @type {Map<number, ReturnType<typeof jobRow>>} */
  const rows = new Map();
  const ticket = tickets();
  let chosen = 0;
  let charted = "";

  function render() {
    const jobs = server.jobs.value.filter((job) => !job.preview || job.seconds > PREVIEW_SECONDS);
    [body.hidden, idle.hidden, clear.hidden] = [
      jobs.length === 0,
      jobs.length > 0,
      !jobs.some(isOver),
    ];
    for (const [id, row] of rows) {
      if (!jobs.some((job) => job.id === id)) {
        row.element.remove();
        rows.delete(id);
      }
    }
    for (const job of jobs.filter(({ id }) => !rows.has(id))) {
      const row = jobRow(job, workbench, () => {
        chosen = job.id;
        render();
      });
      rows.set(job.id, row);
      list.prepend(row.element);
      chosen = job.id;
    }
    const shown = jobs.find(({ id }) => id === chosen) ?? jobs.at(-1);
    jobs.forEach((job) => rows.get(job.id)?.update(job, job === shown));
    if (shown && charted !== `${shown.id} ${shown.seconds}`) {
      charted = `${shown.id} ${shown.seconds}`;
      const isLatest = ticket();
      api.get(`jobs/${shown.id}`).then(
        ({ trace }) => isLatest() && chart.set(trace),
        () => chart.set(undefined),
      );
    }
  }

  server.jobs.watch(render);
}
