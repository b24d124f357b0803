/** @import { Network, Result } from "../../core/types.js" */
/** @import { Workbench } from "../../core/workbench.js" */
import { duration, number, parameters, stem, withLabels } from "../../core/format.js";
import { exportShown } from "../../dialogs/export.js";
import { badge, button, empty, facts, iconButton } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";

export const styles = new URL("view.css", import.meta.url);

/** @param {Result} result */
function figures(result) {
  const { run, multiplicity = 1 } = result;
  const known = result.objective !== undefined;
  return facts([
    known && ["Objective F", number(result.objective, 8), "What was minimised"],
    known && ["Energy E", number(result.energy), "Pumping plus upkeep"],
    known && ["– pumping", number(result.kinetic), "The kinetic energy"],
    known && ["– upkeep", number(result.metabolic), "The metabolic energy"],
    known && [
      "Fiedler number",
      number(result.fiedler, 5) + (multiplicity > 1 ? ` (×${multiplicity})` : ""),
      "λ₂, the measure of robustness, and its multiplicity",
    ],
    known && [
      "Edges, loops",
      `${result.activeEdges}, ${result.loops}`,
      "The edges that are kept, and the loops that they make",
    ],
    run.optimizer !== "" && ["Optimizer", run.optimizer],
    ["Time", duration(run.seconds), `${run.iterations} iterations`],
    run.eigenBackends.length > 0 && ["Eigen-backends", run.eigenBackends.join(", ")],
    result.lowerBound != null && [
      "Lower bound",
      number(result.lowerBound, 8),
      "No design has a lower objective",
    ],
    result.criticalMu != null && ["Critical μ", number(result.criticalMu)],
  ]);
}

/** @param {Network} [network] */
function advice(network) {
  if (!network) {
    return "The figures of a run show here.";
  }
  return network.loads.some(({ supplies }) => supplies.some(Boolean))
    ? "Solve the network, or drag the μ slider."
    : "This network has no supplies. Click a node to make it the source, or set a floor on λ₂.";
}

/** @type {(element: HTMLElement, workbench: Workbench) => void} */
export function mount(element, workbench) {
  const { documents, runs } = workbench;
  const body = element.appendChild(h("div", { class: "result", tabindex: 0, "data-main": true }));
  documents.scene.watch((scene) => {
    const design = scene?.design;
    const result = design?.result;
    body.dataset.path = result ? design.path : "";
    if (!result) {
      const evaluate =
        design?.conductivity && button("Evaluate its design", () => runs.start("evaluate"));
      return fill(body, empty(advice(scene?.network), evaluate));
    }
    const isPreview = design.path.startsWith("previews/");
    const compare = () => {
      workbench.compared.value = ["", design.path];
      workbench.showView("compare");
    };
    const gap =
      result.status !== "evaluated" &&
      result.status !== "unbounded" &&
      (result.gap == null ? "gap unknown" : `gap ${number(result.gap, 2)}`);
    return fill(
      body,
      h(
        "div",
        { class: "result-head" },
        badge(result.status),
        h(
          "span",
          {
            class: "spacer",
            title: "How far from optimal the design can be at most, relative to the objective",
          },
          gap,
        ),
        iconButton("compare", "Compare with another run", compare),
        iconButton("download", "Export", () => exportShown(workbench), "Alt+X"),
      ),
      h(
        "p",
        { class: "muted" },
        `${isPreview ? "Preview, not saved" : stem(design.path)} · ${parameters(result.problem)}`,
      ),
      result.message &&
        h("p", {}, withLabels(result.message, workbench.server.catalog.value.runOptions)),
      figures(result),
      result.analyses.flatMap(({ summary }) => summary.map((line) => h("p", {}, line))),
    );
  });
}
