/** @import { Drawing } from "../core/types.js" */
import { h } from "../ui/dom.js";
import { onGround } from "./colors.js";

/**
 * The legend of the exported figure.
 * @param {Drawing} drawing
 * @param {number} pointSize the pixels that a point of the figure takes
 */
export function legend(
  { legend: { lines, colorTitle, colors, ticks }, marks, markColors },
  pointSize,
) {
  const samples = lines.map(({ label, width, color }) => {
    const line = h("i", { class: "legend-line" });
    line.style.height = `${Math.max(1, width * pointSize)}px`;
    line.style.background = onGround(color);
    return h("span", {}, line, label);
  });
  const kinds = /** @type {const} */ (["source", "sink"]).map((kind) => {
    const colorsUsed = new Set(markColors.filter((_, node) => marks[node] === kind));
    const mark = h("i", { class: `legend-${kind}` });
    mark.style.background = colorsUsed.size === 1 ? onGround([...colorsUsed][0]) : "var(--muted)";
    return colorsUsed.size > 0 && h("span", {}, mark, kind);
  });
  return [
    h("div", { class: "legend-samples" }, samples, kinds),
    colorTitle && colorBar(colorTitle, colors, ticks),
  ];
}

/** @type {(title: string, colors: number[], ticks: Drawing["legend"]["ticks"]) => HTMLElement} */
function colorBar(title, colors, ticks) {
  let end = -Infinity;
  const labels = ticks.map(({ label, at }) => {
    const half = label.length * 0.016;
    if (at - half < end) {
      return null;
    }
    end = at + half + 0.02;
    const tick = h("span", {}, label);
    tick.style.left = `${100 * at}%`;
    return tick;
  });
  const bar = h("div", { class: "legend-bar" }, labels);
  bar.style.backgroundImage = `linear-gradient(to right, ${colors.map(onGround).join(", ")})`;
  return h("div", { class: "legend-scale" }, h("span", {}, title), bar);
}
