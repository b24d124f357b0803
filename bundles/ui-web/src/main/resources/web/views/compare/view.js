/** @import { Design, Figure, Result, Scene } from "../../core/types.js" */
/** @import { Workbench } from "../../core/workbench.js" */
/** @import { Choice } from "../../ui/controls.js" */
import { api } from "../../core/api.js";
import { number, parameters, percent, stem } from "../../core/format.js";
import { Signal, tickets, watchAll } from "../../core/signal.js";
import { NetworkCanvas } from "../../draw/network-canvas.js";
import { badge, empty, select, setChoices, table } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";

export const styles = new URL("view.css", import.meta.url);

/** @type {Record<string, (result: Result) => Figure>} */
const FIGURES = {
  Objective: (result) => result.objective,
  Energy: (result) => result.energy,
  Pumping: (result) => result.kinetic,
  Upkeep: (result) => result.metabolic,
  "λ₂": (result) => result.fiedler,
  Edges: (result) => result.activeEdges,
  Loops: (result) => result.loops,
};

/** @type {(from: Figure, to: Figure) => string} */
function change(from, to) {
  const difference = Number(to ?? NaN) - Number(from ?? NaN);
  const sign = difference > 0 ? "+" : "";
  return Number.isFinite(difference)
    ? sign +
        (Number(from) === 0 ? number(difference, 3) : percent(difference / Math.abs(Number(from))))
    : "–";
}

/** @param {Result[]} results */
function figures([left, right]) {
  /** @type {(title: string, first: Node | string, cells: string[]) => HTMLElement} */
  const row = (title, first, cells) =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, title),
      h("td", {}, first),
      cells.map((cell) => h("td", {}, cell)),
    );
  const readers = Object.values(FIGURES);
  const rows = [left, right].map((result, side) =>
    row(["Left", "Right"][side], badge(result.status), [
      number(result.gap, 2),
      ...readers.map((read) => number(read(result), 5)),
    ]),
  );
  return table(
    ["", "Status", "Gap", ...Object.keys(FIGURES)],
    [...rows, row("Change", "", ["", ...readers.map((read) => change(read(left), read(right)))])],
  );
}

/**
 * Two runs with their widths on one scale.
 * @type {(workbench: Workbench, paths: string[]) => Promise<Scene[]>}
 */
async function load({ documents }, paths) {
  const networks = await Promise.all(paths.map((path) => api.get("network", { path })));
  /** @type {Design[]} */
  let designs = await Promise.all(paths.map((path) => documents.design(path, { color: "none" })));
  const widest = designs
    .flatMap(({ conductivity }) => conductivity ?? [])
    .reduce((a, b) => Math.max(a, b), 0);
  if (widest > 0) {
    designs = await Promise.all(
      paths.map((path) => documents.design(path, { color: "none", widest: `${widest}` })),
    );
  }
  return networks.map((network, side) => ({ network, design: designs[side] }));
}

/**
 * Makes each of two canvases follow the other, while they show the same places.
 * @param {NetworkCanvas[]} canvases
 */
function link(canvases) {
  canvases.forEach((leader, side) => {
    const follower = canvases[1 - side];
    leader.moves.onChange(() => {
      const same = leader.scene?.network.name === follower.scene?.network.name;
      if (same && leader.element.matches(":hover, :focus") && !follower.element.matches(":hover")) {
        const { x, y, scale } = leader.camera;
        Object.assign(follower.camera, { x, y, scale });
        follower.moved();
      }
    });
  });
}

/** @type {(element: HTMLElement, workbench: Workbench) => void} */
export function mount(element, workbench) {
  const { compared, server } = workbench;
  const canvases = ["left", "right"].map((side) =>
    new NetworkCanvas({ label: `The ${side} run` }).panOnDrag(),
  );
  let paths = ["", ""];
  const lists = ["Left run", "Right run"].map((label, side) =>
    select([], "", (path) => (compared.value = paths.with(side, path)), {
      "aria-label": label,
      "data-main": side === 0,
    }),
  );
  const summary = h("div", { class: "compare-figures" });
  const sides = canvases.map((canvas, side) =>
    h("div", {}, h("div", { class: "bar" }, lists[side]), canvas.element),
  );
  const body = h("div", { class: "compare" }, sides, summary);
  const idle = empty(
    "Solve twice, under different settings, and the two runs show here side by side.",
  );
  element.append(body, idle);
  link(canvases);
  const ticket = tickets();

  // Runs can be large, so they are fetched only while someone looks.
  const visible = new Signal(!element.hidden);
  new ResizeObserver(() => (visible.value = element.clientWidth > 0)).observe(element);
  watchAll([compared, server.files, visible], async () => {
    const runs = server.files.value.runs
      .filter((run) => run.summary?.problem)
      .sort((a, b) => b.modified - a.modified);
    /** @type {Map<string, string>} */
    const labels = new Map(
      compared.value
        .filter((path) => path && !path.startsWith("runs/"))
        .map((path) => [path, path.startsWith("previews/") ? "Preview" : path]),
    );
    runs.forEach(({ path, summary: about }) =>
      labels.set(path, `${stem(path)} · ${about?.problem && parameters(about.problem)}`),
    );
    const wanted = compared.value.map((path) => (labels.has(path) ? path : ""));
    wanted[1] ||= [...labels.keys()].find((path) => path !== wanted[0]) ?? "";
    wanted[0] ||= [...labels.keys()].find((path) => path !== wanted[1]) ?? "";
    lists.forEach((list, side) =>
      setChoices(list, /** @type {Choice[]} */ ([...labels]), wanted[side]),
    );
    [body.hidden, idle.hidden] = [!wanted.every(Boolean), wanted.every(Boolean)];
    if (visible.value && !body.hidden && wanted.join() !== paths.join()) {
      paths = wanted;
      const isLatest = ticket();
      canvases.forEach((canvas) => canvas.show(null, true));
      fill(summary, empty("Loading the runs…"));
      const scenes = await load(workbench, wanted).catch((error) => {
        fill(summary, empty(error.message));
        return [];
      });
      const results = scenes.flatMap(({ design }) => design.result ?? []);
      if (isLatest() && scenes.length > 0) {
        canvases.forEach((canvas, side) => canvas.show(scenes[side], true));
        fill(summary, results.length === 2 && figures(results));
      }
    }
  });
}
