/** @import { Workbench } from "../../core/workbench.js" */
import { number } from "../../core/format.js";
import { watchAll } from "../../core/signal.js";
import { h } from "../../ui/dom.js";

/** Up to this many edges the critical μ is found as a network opens, and beyond when it is needed. */
const EAGER_EDGES = 1500;

/**
 * Sets μ as a share of the critical μ, and has the network follow. It stops just short of the
 * critical μ itself, where there is no optimum.
 * @param {Workbench} workbench
 */
export function muSlider({ documents, runs }) {
  const slider = h("input", {
    type: "range",
    name: "mu-share",
    min: 0,
    max: 99.5,
    step: 0.5,
    "aria-label": "μ as a share of the critical μ",
    "data-main": true,
  });
  const current = h("span");
  const end = h("span", { id: "critical-mu" });
  slider.addEventListener("input", () => {
    runs.set("mu", slider.valueAsNumber > 0 ? `${slider.value}%` : "");
    runs.preview();
  });

  documents.scene.watch(
    (scene) => scene && scene.network.edges.source.length <= EAGER_EDGES && runs.findCritical(),
  );
  watchAll([runs.values, runs.critical, documents.scene], () => {
    const { gamma = "1", nu = "1", mu = "0" } = runs.values.value;
    const critical = runs.critical.value === null ? NaN : runs.critical.value * Number(nu);
    const share = mu.endsWith("%") ? parseFloat(mu) : (100 * Number(mu)) / critical || 0;
    const concave = Number(gamma) < 1;
    slider.disabled = !documents.scene.value || concave;
    slider.value = `${share || 0}`;
    current.textContent = concave
      ? "For γ < 1 set a floor instead."
      : critical
        ? `μ = ${number((share / 100) * critical, 4)}`
        : "";
    end.textContent = concave ? "" : critical ? `critical ${number(critical, 4)}` : "critical μ";
    slider.ariaValueText = `${number(share, 3)}% of the critical μ`;
  });
  return h("div", { class: "mu-slider" }, slider, h("small", {}, current, end));
}
