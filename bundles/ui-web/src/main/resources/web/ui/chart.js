/** @import { Figure } from "../core/types.js" */
import { number } from "../core/format.js";
import uPlot from "../vendor/uplot/uPlot.esm.js";
import { empty } from "./controls.js";
import { h } from "./dom.js";
import { dark, smallFont, themeColor } from "./theme.js";

/**
 * @typedef {object} ChartPlan
 * @property {string} title
 * @property {string[]} series
 * @property {boolean} [logarithmic]
 * @property {string} [blank] what it says while it has no values
 * @property {(index: number) => void} [onPick] makes the points show, and gets the one clicked.
 *   Without it the chart is one over time, from 0
 */

/** @param {number[]} ticks */
function tickLabels(ticks) {
  const size = Math.max(...ticks.map(Math.abs));
  const digits = Math.ceil(Math.log10(size / Math.abs(ticks[1] - ticks[0]))) + 2;
  return ticks.map((tick) =>
    tick === null ? "" : number(tick, Math.max(3, Math.min(12, digits || 6))),
  );
}

/** A line chart that fills its place and follows the theme. */
export class Chart {
  #plan;
  #area = h("div", { class: "chart-area", role: "img" });
  #xLabel = h("span", { class: "chart-x" });
  /** @type {HTMLElement[]} */
  #readouts;
  /** @type {(number | null)[][]} */
  #data;
  /** @type {uPlot | null} */
  #plot = null;
  #marked = -1;

  /** @param {ChartPlan} plan */
  constructor(plan) {
    this.#plan = plan;
    this.#data = [[], ...plan.series.map(() => [])];
    this.#readouts = plan.series.map(() => h("b"));
    const keys = plan.series.map((label, index) =>
      h("span", { class: `chart-key series-${index + 1}` }, label, this.#readouts[index]),
    );
    this.#area.ariaLabel = plan.title;
    this.element = h(
      "figure",
      { class: "chart" },
      h("figcaption", {}, keys),
      this.#area,
      this.#xLabel,
      empty(plan.blank ?? "No values"),
    );
    new ResizeObserver(() => this.#resize()).observe(this.#area);
    dark.onChange(() => {
      this.#plot?.destroy();
      this.#plot = null;
      this.#resize();
    });
  }

  /**
   * @param {string} xLabel
   * @param {number[]} x in ascending order
   * @param {Figure[][]} columns one for each series
   * @param {number} marked the index of the point to single out
   */
  set(xLabel, x, columns, marked = -1) {
    const least = this.#plan.logarithmic ? 0 : -Infinity;
    this.#data = [
      x,
      ...columns.map((column) =>
        column.map((value) => (typeof value === "number" && value > least ? value : null)),
      ),
    ];
    this.#marked = marked;
    const isBlank = this.#data.slice(1).every((column) => column.every((value) => value === null));
    this.element.classList.toggle("blank", isBlank);
    this.#xLabel.textContent = xLabel;
    this.#area.dataset.points = `${x.length}`;
    this.#plot?.setData(/** @type {uPlot.AlignedData} */ (this.#data));
    this.#read(null);
  }

  /** @param {number | null | undefined} pointed */
  #read(pointed) {
    const index = pointed ?? (this.#marked >= 0 ? this.#marked : this.#data[0].length - 1);
    this.#readouts.forEach(
      (readout, series) =>
        (readout.textContent = number(this.#data[series + 1][index], this.#plan.onPick ? 4 : 7)),
    );
  }

  #resize() {
    const size = { width: this.#area.clientWidth, height: this.#area.clientHeight };
    if (size.width > 0 && size.height > 0) {
      this.#plot?.setSize(size);
      this.#plot ??= this.#create(size);
    }
  }

  /** @param {{width: number, height: number}} size */
  #create(size) {
    const { series, logarithmic, onPick } = this.#plan;
    const axis = {
      stroke: themeColor("muted"),
      font: smallFont(),
      gap: 5,
      ticks: { show: false },
      grid: { stroke: themeColor("grid"), width: 1 },
    };
    const plot = new uPlot(
      {
        ...size,
        padding: [8, 14, 0, 0],
        legend: { show: false },
        cursor: { y: false, drag: { x: false, y: false } },
        scales: {
          x: onPick ? { time: false } : { time: false, range: (_, __, last) => [0, last || 1] },
          y: logarithmic ? { distr: 3 } : {},
        },
        axes: [
          { ...axis, size: 22, space: 55, values: (_, ticks) => tickLabels(ticks) },
          {
            ...axis,
            space: 24,
            grid: {
              ...axis.grid,
              filter: (_, ticks) =>
                ticks.map((tick) =>
                  logarithmic && Math.abs(Math.log10(tick) - Math.round(Math.log10(tick))) > 1e-9
                    ? null
                    : tick,
                ),
            },
            size: (_, labels) =>
              12 + 6.2 * Math.max(3, ...(labels ?? []).map((label) => label.length)),
            values: (_, ticks) =>
              logarithmic
                ? ticks.map((tick) => (tick === null ? "" : number(tick, 2)))
                : tickLabels(ticks),
          },
        ],
        series: [
          {},
          ...series.map((_, index) => {
            const stroke = themeColor(`series-${index + 1}`);
            return {
              stroke,
              width: 1.5,
              dash: [[], [6, 3], [2, 3]][index],
              spanGaps: !onPick,
              points: {
                show: () => this.#data[0].length <= (onPick ? 60 : 1),
                size: 5,
                fill: stroke,
              },
            };
          }),
        ],
        hooks: {
          setCursor: [({ cursor }) => this.#read(cursor.idx)],
          drawAxes: [(drawn) => this.#mark(drawn)],
        },
      },
      /** @type {uPlot.AlignedData} */ (this.#data),
      this.#area,
    );
    if (onPick) {
      plot.over.classList.add("pickable");
      plot.over.addEventListener("click", (event) => {
        const index = plot.posToIdx(event.clientX - plot.over.getBoundingClientRect().left);
        return index >= 0 && index < this.#data[0].length && onPick(index);
      });
    }
    return plot;
  }

  /** @param {uPlot} plot */
  #mark(plot) {
    const x = this.#data[0][this.#marked];
    if (x != null) {
      const width = 9 * devicePixelRatio;
      plot.ctx.fillStyle = themeColor("selected");
      plot.ctx.fillRect(
        plot.valToPos(x, "x", true) - width / 2,
        plot.bbox.top,
        width,
        plot.bbox.height,
      );
    }
  }
}
