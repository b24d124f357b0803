/** @import { Workbench } from "../../core/workbench.js" */
import { watchAll } from "../../core/signal.js";
import { legend } from "../../draw/legend.js";
import { NetworkCanvas } from "../../draw/network-canvas.js";
import { button } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { dark } from "../../ui/theme.js";
import { Actions } from "./actions.js";
import { editorBar } from "./bar.js";
import { Gestures } from "./gestures.js";
import { inspector } from "./inspector.js";
import { Overlay } from "./overlay.js";

export const styles = new URL("view.css", import.meta.url);

/** @param {Workbench} workbench */
function welcome(workbench) {
  const sample = workbench.server.files.value.samples.find(({ path }) => path.includes("leaf"));
  return h(
    "div",
    { class: "empty welcome" },
    h("img", { src: "/icon.svg", alt: "" }),
    h("h2", {}, "Design a robust transport network"),
    h(
      "p",
      {},
      "Open a sample from the Navigator, generate a network, or drop a file on this window: EPANET, GraphML, GeoJSON, tables or JSON.",
    ),
    sample &&
      button("Open the leaf sample", () => workbench.open(sample.path), { class: "primary" }),
  );
}

/** @type {(element: HTMLElement, workbench: Workbench) => void} */
export function mount(element, workbench) {
  const { documents } = workbench;
  const canvas = new NetworkCanvas({ label: "The network. F1 lists the keys.", labels: true });
  const overlay = new Overlay(canvas, documents);
  const gestures = new Gestures(canvas, overlay, documents);
  const actions = new Actions(canvas, workbench);
  const key = h("div", { class: "legend" });
  const card = inspector(workbench, actions);
  const stage = h("div", { class: "stage" }, canvas.element, card);
  const editor = h(
    "div",
    { class: "editor" },
    editorBar(workbench, canvas, gestures, actions),
    stage,
    key,
  );
  const start = welcome(workbench);
  element.append(editor, start);
  canvas.element.dataset.main = "";

  canvas.element.addEventListener("keydown", (event) => {
    if (event.key === "Escape") {
      gestures.tool.value = "select";
    }
    if (event.key === "Enter" && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      card.querySelector("input")?.select();
    } else if (actions.onKey(event)) {
      event.preventDefault();
    }
  });
  card.addEventListener("keydown", (event) => event.key === "Escape" && canvas.element.focus());

  let opened = -1;
  documents.scene.watch((scene) => {
    editor.hidden = !scene;
    start.hidden = !!scene;
    canvas.show(scene, opened !== documents.opened);
    opened = documents.opened;
  });
  documents.revealed.onChange((selection) => actions.reveal(selection));

  let pointSize = 0;
  const showLegend = () => {
    const design = documents.scene.value?.design;
    pointSize = canvas.painter?.pointSize(canvas.camera) ?? 1;
    fill(key, design && legend(design.drawing, pointSize));
  };
  watchAll([documents.scene, dark], showLegend);
  canvas.moves.onChange(
    () =>
      Math.abs((canvas.painter?.pointSize(canvas.camera) ?? 1) / pointSize - 1) > 0.05 &&
      showLegend(),
  );
}
