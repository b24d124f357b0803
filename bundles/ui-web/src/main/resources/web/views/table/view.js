/** @import { Scene } from "../../core/types.js" */
/** @import { Workbench } from "../../core/workbench.js" */
/** @import { Column } from "./grid.js" */
import { NOTHING } from "../../core/documents.js";
import { count, supplies } from "../../core/format.js";
import { Signal, watchAll } from "../../core/signal.js";
import { button, select } from "../../ui/controls.js";
import { h } from "../../ui/dom.js";
import { Grid } from "./grid.js";

export const styles = new URL("view.css", import.meta.url);

/** Enough to tell apart points that are a step from each other, in degrees or on a national grid. */
const COORDINATE_DIGITS = 9;

/** @type {(scene: Scene, kind: "nodes" | "edges", load: number) => Column[]} */
function columnsOf({ network, design }, kind, load) {
  const { nodes, edges, coordinates } = network;
  /** @type {Record<string, Column["values"] | null | undefined>} */
  const columns =
    kind === "nodes"
      ? {
          Node: nodes.id,
          Longitude: coordinates.longitude,
          Latitude: coordinates.latitude,
          x: coordinates.x,
          y: coordinates.y,
          z: coordinates.z,
          Supply: supplies(network, load),
          Pressure: design.pressure,
        }
      : {
          Edge: edges.id.some(Boolean) ? edges.id : null,
          Source: edges.source.map((node) => nodes.id[node]),
          Target: edges.target.map((node) => nodes.id[node]),
          Length: edges.length,
          Conductivity: design.conductivity,
          Flux: design.flux,
        };
  return Object.entries(columns).flatMap(([label, values]) =>
    values?.length
      ? [
          {
            label,
            values,
            digits: label.toLowerCase() in coordinates ? COORDINATE_DIGITS : undefined,
          },
        ]
      : [],
  );
}

/** @type {(element: HTMLElement, workbench: Workbench) => void} */
export function mount(element, workbench) {
  const { documents } = workbench;
  const kind = new Signal(/** @type {"nodes" | "edges"} */ ("edges"));
  const filter = new Signal("");
  let selecting = false;
  const grid = new Grid({
    onSelect(rows) {
      selecting = true;
      documents.selection.value = { ...NOTHING, [kind.value]: rows };
      selecting = false;
    },
    onOpen() {
      workbench.showView("editor", true);
      documents.reveal(documents.selection.value);
    },
  });
  const kinds = select(
    [
      ["edges", "Edges"],
      ["nodes", "Nodes"],
    ],
    "edges",
    (value) => (kind.value = value === "nodes" ? value : "edges"),
    { name: "rows", "aria-label": "Rows" },
  );
  /** @type {HTMLInputElement} */
  const search = h("input", {
    type: "search",
    placeholder: "Filter by id",
    "aria-label": "Filter by id",
    oninput: () => (filter.value = search.value),
  });
  const total = h("span", { class: "muted spacer" });
  const balance = button("Balance supplies", () => documents.edit({ op: "balance" }), {
    title: "Scale the sinks so that they take what the sources give",
  });
  element.append(h("div", { class: "bar" }, kinds, search, total, balance), grid.element);

  watchAll([documents.scene, documents.load, kind, filter], () => {
    const scene = documents.scene.value;
    kinds.value = kind.value;
    balance.hidden = !scene || kind.value !== "nodes";
    const shown = grid.setColumns(
      scene ? columnsOf(scene, kind.value, documents.load.value) : [],
      filter.value,
    );
    total.textContent = scene ? count(shown, kind.value.slice(0, -1)) : "No network is open.";
    grid.setSelection(documents.selection.value[kind.value], false);
  });
  documents.selection.watch((selection) => {
    const other = kind.value === "nodes" ? "edges" : "nodes";
    if (selection[kind.value].length === 0 && selection[other].length > 0) {
      kind.value = other;
    }
    grid.setSelection(selection[kind.value], !selecting);
  });
}
