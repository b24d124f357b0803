/** @import { Design, Figure, Scene } from "../../core/types.js" */
/** @import { Workbench } from "../../core/workbench.js" */
/** @import { Actions } from "./actions.js" */
import { api } from "../../core/api.js";
import { NOTHING } from "../../core/documents.js";
import { count, edgeName, number, percent, supplies } from "../../core/format.js";
import { watchAll } from "../../core/signal.js";
import { button, facts, iconButton } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";

/** @type {WeakMap<Design, Promise<{edgeValues: Record<string, Figure[] | undefined>}>>} */
const damages = new WeakMap();

/**
 * What the loss of an edge would do, in a sentence.
 * @type {(design: Design, edge: number) => Promise<string>}
 */
async function lossOf(design, edge) {
  if (!design.conductivity) {
    return "Solve the network to see what the loss of this edge would do.";
  }
  if (design.conductivity[edge] === 0) {
    return "The design leaves this edge out, so its loss changes nothing.";
  }
  const damage = damages.get(design) ?? api.get("analysis", { path: design.path, id: "damage" });
  damages.set(design, damage);
  const { supplyCutOff, energyRise } = (await damage).edgeValues;
  if (!supplyCutOff || !energyRise) {
    return "The design can't carry the supplies even with this edge.";
  }
  return Number(supplyCutOff[edge]) > 0
    ? `Its loss would cut off ${percent(supplyCutOff[edge])} of the supply.`
    : `Its loss would cut off nothing, and raise the pumping energy by ${percent(energyRise[edge])}.`;
}

/** @type {(label: string, value: string, onChange: (text: string) => unknown) => [string, HTMLElement]} */
function editable(label, value, onChange) {
  const input = h("input", {
    type: "text",
    value,
    name: label.toLowerCase(),
    "aria-label": label,
    "data-key": label,
    autocomplete: "off",
  });
  input.addEventListener("change", () => input.value !== "" && onChange(input.value));
  return [label, input];
}

/**
 * The value that some elements share; empty if they differ.
 * @type {(values: ArrayLike<number>, indices: number[]) => string}
 */
const shared = (values, indices) =>
  indices.every((index) => values[index] === values[indices[0]]) ? number(values[indices[0]]) : "";

/**
 * The card that shows and changes the selection.
 * @type {(workbench: Workbench, actions: Actions) => HTMLElement}
 */
export function inspector({ documents }, actions) {
  const card = h("aside", { class: "inspector", "aria-label": "Selection" });

  /** @type {(scene: Scene, nodes: number[]) => (HTMLElement | false)[]} */
  function aboutNodes({ network, design }, nodes) {
    const [node] = nodes;
    const single = nodes.length === 1;
    return [
      facts([
        single &&
          editable("Id", network.nodes.id[node], (id) =>
            documents.edit({ op: "rename-node", node, id }),
          ),
        editable("Supply", shared(supplies(network, documents.load.value), nodes), (supply) =>
          documents.edit({ op: "set-supply", nodes, supply }),
        ),
        single && design.pressure?.[node] != null && ["Pressure", number(design.pressure[node])],
      ]),
      single &&
        button("Make it the only source", () => documents.edit({ op: "make-source", node }), {
          title: "It supplies 1, and the other nodes share that equally",
        }),
      nodes.length === 2 && button("Join them", () => actions.join(), { title: "E" }),
    ];
  }

  /** @type {(scene: Scene, edges: number[]) => (HTMLElement | false)[]} */
  function aboutEdges({ network, design }, edges) {
    const [edge] = edges;
    const single = edges.length === 1;
    const loss = h("p", { class: "loss", role: "status" }, "Finding what its loss would do…");
    if (single) {
      lossOf(design, edge)
        .catch((error) => error.message)
        .then((text) => (loss.textContent = text));
    }
    return [
      facts([
        editable("Length", shared(network.edges.length, edges), (length) =>
          documents.edit({ op: "set-length", edges, length }),
        ),
        single &&
          design.conductivity !== null && ["Conductivity", number(design.conductivity[edge])],
        single && design.flux?.[edge] != null && ["Flux", number(design.flux[edge])],
      ]),
      single && loss,
    ];
  }

  /** @param {Scene} scene */
  function title({ network }) {
    const { nodes, edges } = documents.selection.value;
    if (nodes.length + edges.length > 1) {
      return [
        nodes.length > 0 && count(nodes.length, "node"),
        edges.length > 0 && count(edges.length, "edge"),
      ]
        .filter(Boolean)
        .join(", ");
    }
    return nodes.length > 0
      ? `Node ${network.nodes.id[nodes[0]]}`
      : `Edge ${edgeName(network, edges[0])}`;
  }

  watchAll([documents.selection, documents.scene, documents.load], () => {
    const scene = documents.scene.value;
    const { nodes, edges } = documents.selection.value;
    card.hidden = !scene || nodes.length + edges.length === 0;
    if (scene && !card.hidden) {
      const close = iconButton(
        "close",
        "Clear the selection",
        () => (documents.selection.value = NOTHING),
        "Esc",
      );
      fill(
        card,
        h("header", {}, h("b", { role: "status" }, title(scene)), close),
        nodes.length > 0 && aboutNodes(scene, nodes),
        edges.length > 0 && aboutEdges(scene, edges),
      );
    }
  });
  return card;
}
