/** @import { Workbench } from "../../core/workbench.js" */
/** @import { NetworkCanvas } from "../../draw/network-canvas.js" */
/** @import { Actions } from "./actions.js" */
/** @import { Gestures } from "./gestures.js" */
import { watchAll } from "../../core/signal.js";
import { iconButton, select, setChoices } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";

const TOOLS = /** @type {const} */ ([
  ["select", "pointer", "Select and move", "Shift adds to the selection, or drags a box"],
  ["node", "node", "Add nodes", "click; each is joined to the selected nodes"],
  ["edge", "edge", "Add edges", "drag from node to node, or click both"],
]);

/**
 * The editor's tools and its choice of colours.
 * @type {(workbench: Workbench, canvas: NetworkCanvas, gestures: Gestures, actions: Actions) => HTMLElement}
 */
export function editorBar({ documents, server }, canvas, gestures, actions) {
  const tools = TOOLS.map(([tool, name, label, hint]) =>
    iconButton(name, label, () => (gestures.tool.value = tool), hint),
  );
  gestures.tool.watch((tool) =>
    tools.forEach((each, index) => (each.ariaPressed = `${TOOLS[index][0] === tool}`)),
  );
  const remove = iconButton("trash", "Delete the selection", () => actions.remove(), "Delete");
  documents.selection.watch(
    ({ nodes, edges }) => (remove.disabled = nodes.length + edges.length === 0),
  );
  const undo = iconButton("undo", "Undo", () => documents.step("undo"), "Ctrl+Z");
  const redo = iconButton("redo", "Redo", () => documents.step("redo"), "Ctrl+Y");

  const load = select([], "0", (index) => (documents.load.value = Number(index)), {
    "aria-label": "Load case",
    title: "The load case whose supplies are shown and set",
  });
  documents.scene.watch((scene) => {
    undo.disabled = !scene?.network.undo;
    redo.disabled = !scene?.network.redo;
    const loads = scene?.network.loads ?? [];
    load.hidden = loads.length < 2;
    setChoices(
      load,
      loads.map(({ name }, index) => [`${index}`, name || `Load ${index + 1}`]),
      `${documents.load.value}`,
    );
  });

  const lists = [
    ["color", "Colour"],
    ["absent-edges", "Absent edges"],
  ].map(([key, label]) => {
    const list = select(
      [],
      "",
      (value) => (documents.figure.value = { ...documents.figure.value, [key]: value }),
      { name: key },
    );
    watchAll([server.catalog, documents.figure], () => {
      const option = server.catalog.value.figureOptions.find((each) => each.key === key);
      list.title = option?.help ?? "";
      setChoices(list, option?.choices ?? [], documents.figure.value[key] ?? option?.default);
    });
    return h("label", {}, label, list);
  });

  return h(
    "div",
    { class: "bar" },
    tools,
    remove,
    h("hr"),
    undo,
    redo,
    h("hr"),
    iconButton("zoomIn", "Zoom in", () => canvas.zoom(1.4), "+"),
    iconButton("zoomOut", "Zoom out", () => canvas.zoom(1 / 1.4), "−"),
    iconButton("fit", "Fit the network", () => canvas.fit(), "0"),
    h("span", { class: "spacer" }),
    load,
    lists,
  );
}
