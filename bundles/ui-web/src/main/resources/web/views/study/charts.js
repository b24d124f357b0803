/** @import { Signal } from "../../core/signal.js" */
/** @import { Point, Study } from "../../core/types.js" */
import { SYMBOLS } from "../../core/format.js";
import { watchAll } from "../../core/signal.js";
import { Chart } from "../../ui/chart.js";
import { select } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";

/**
 * The parameters that may run along the charts, the likeliest first, each with its column.
 * @type {Record<string, string>}
 */
const AXES = { mu: "mu", "min-fiedler": "minFiedler", gamma: "gamma", nu: "nu", seed: "seed" };

/** @type {{title: string, series: Record<string, string>, against?: string, factor?: number, blank?: string}[]} */
const PANELS = [
  { title: "Energy and objective", series: { E: "energy", F: "objective" } },
  { title: "Pumping and upkeep", series: { Pumping: "kinetic", Upkeep: "metabolic" } },
  { title: "Eigenvalues", series: { "λ₂": "fiedler", "λ₃": "lambda3", "λ₄": "lambda4" } },
  { title: "Edges and loops", series: { Edges: "activeEdges", Loops: "loops" } },
  { title: "Energy against the Fiedler number", series: { E: "energy" }, against: "fiedler" },
  {
    title: "Supply that the worst loss of an edge cuts off",
    series: { "Worst loss cuts off, %": "worstSupplyCutOff" },
    factor: 100,
    blank: "This needs the analysis “damage”.",
  },
];

/**
 * The charts of a study. When several parameters vary, one runs along them, and lists fix the rest.
 * @type {(study: Signal<Study | null>, picked: Signal<number>) => {charts: HTMLElement, slices: HTMLElement}}
 */
export function studyCharts(study, picked) {
  /** @type {Point[][]} */
  const plotted = PANELS.map(() => []);
  const charts = PANELS.map(
    ({ title, series, blank }, panel) =>
      new Chart({
        title,
        blank,
        series: Object.keys(series),
        onPick: (index) => (picked.value = plotted[panel][index].index),
      }),
  );
  const slices = h("div", { class: "study-slices" });
  let along = "";
  let path = "";

  /** @type {(points: Point[], axes: string[], current: Point) => HTMLElement[]} */
  function lists(points, axes, current) {
    const choose = (/** @type {string} */ key) => {
      along = key;
      render();
    };
    const others = axes
      .filter((key) => key !== along)
      .map((key) => {
        const texts = [...new Set(points.map(({ values }) => values[key]))];
        /** @param {string} text */
        const fix = (text) => {
          const candidates = points.filter(({ values }) => values[key] === text);
          picked.value = (
            candidates.find(({ values }) =>
              axes.every((axis) => axis === key || values[axis] === current.values[axis]),
            ) ?? candidates[0]
          ).index;
        };
        return h(
          "label",
          {},
          SYMBOLS[key],
          select(texts, current.values[key], fix, { "data-key": key }),
        );
      });
    return [
      h(
        "label",
        {},
        "Along",
        select(
          axes.map((key) => [key, SYMBOLS[key]]),
          along,
          choose,
          { "data-key": "along" },
        ),
      ),
      ...others,
    ];
  }

  function render() {
    const points = study.value?.points ?? [];
    const current = points.find(({ index }) => index === picked.value);
    if (points.length > 0 && (!current || path !== study.value?.path)) {
      path = study.value?.path ?? "";
      if (current !== points[0]) {
        picked.value = points[0].index;
        return;
      }
    }
    const axes = Object.keys(AXES).filter((key) =>
      points.some(({ values }) => values[key] !== points[0].values[key]),
    );
    along = axes.includes(along) ? along : (axes[0] ?? "mu");
    fill(slices, current && axes.length > 1 && lists(points, axes, current));
    const slice = points.filter(({ values }) =>
      axes.every((key) => key === along || values[key] === current?.values[key]),
    );
    PANELS.forEach(({ series, against, factor = 1 }, panel) => {
      const column = against ?? AXES[along];
      const xOf = (/** @type {Point} */ { figures, values }) =>
        Number(figures[column] ?? (against ? NaN : values[along]));
      const shown = (plotted[panel] = slice
        .filter((point) => Number.isFinite(xOf(point)))
        .sort((a, b) => xOf(a) - xOf(b)));
      const columns = Object.values(series).map((key) =>
        shown
          .map(({ figures }) => figures[key])
          .map((value) => (typeof value === "number" ? factor * value : null)),
      );
      charts[panel].set(
        against ? "λ₂" : SYMBOLS[along],
        shown.map(xOf),
        columns,
        shown.findIndex((point) => point === current),
      );
    });
  }

  watchAll([study, picked], render);
  return {
    charts: h(
      "div",
      { class: "study-charts" },
      charts.map(({ element }) => element),
    ),
    slices,
  };
}
