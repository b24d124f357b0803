/** @import { Network, Selection } from "../../core/types.js" */
/** @import { Workbench } from "../../core/workbench.js" */
/** @import { NetworkCanvas } from "../../draw/network-canvas.js" */
import { NOTHING } from "../../core/documents.js";
import { ARROWS } from "../../draw/network-canvas.js";

/** How many pixels a key moves a node, and how far from the selection a key adds one. */
const STEP = { move: 10, add: 40 };

/** @type {(network: Network) => Selection} */
export const lastNode = ({ nodes }) => ({ nodes: [nodes.id.length - 1], edges: [] });

/** @type {(network: Network) => Selection} */
export const lastEdge = ({ edges }) => ({ nodes: [], edges: [edges.source.length - 1] });

/** What buttons and keys do to the selection. */
export class Actions {
  #canvas;
  #workbench;
  #documents;

  /**
   * @param {NetworkCanvas} canvas
   * @param {Workbench} workbench
   */
  constructor(canvas, workbench) {
    this.#canvas = canvas;
    this.#workbench = workbench;
    this.#documents = workbench.documents;
  }

  /**
   * Says whether the key did something.
   * @param {KeyboardEvent} event
   */
  onKey(event) {
    const arrow = event.shiftKey && ARROWS[event.key];
    /** @type {Record<string, (() => unknown) | undefined>} */
    const byKey = {
      delete: () => this.remove(),
      backspace: () => this.remove(),
      escape: () => (this.#documents.selection.value = NOTHING),
      n: () => this.#addNode(),
      e: () => this.join(),
      ".": () => this.#walk("nodes", 1),
      ",": () => this.#walk("nodes", -1),
      ">": () => this.#walk("edges", 1),
      "<": () => this.#walk("edges", -1),
    };
    const action = arrow ? () => this.#nudge(arrow) : byKey[event.key.toLowerCase()];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) {
      return false;
    }
    action();
    return true;
  }

  remove() {
    const { nodes, edges } = this.#documents.selection.value;
    this.#canvas.element.focus();
    return nodes.length + edges.length > 0 && this.#documents.edit({ op: "delete", nodes, edges });
  }

  join() {
    const { nodes } = this.#documents.selection.value;
    return nodes.length === 2
      ? this.#documents.edit({ op: "add-edge", source: nodes[0], target: nodes[1] }, lastEdge)
      : this.#workbench.problems.say("Select two nodes to join them.");
  }

  #addNode() {
    const { camera, scene } = this.#canvas;
    const { nodes } = this.#documents.selection.value;
    const mean = (/** @type {number[]} */ values) =>
      nodes.reduce((sum, node) => sum + values[node], 0) / nodes.length;
    const offset = STEP.add / camera.scale;
    const at =
      scene && nodes.length > 0
        ? { x: mean(scene.network.nodes.x) + offset, y: mean(scene.network.nodes.y) + offset }
        : camera;
    return this.#documents.edit({ op: "add-node", x: at.x, y: at.y, nodes }, lastNode);
  }

  /** @param {[number, number]} direction */
  #nudge([right, up]) {
    const { nodes } = this.#documents.selection.value;
    const step = STEP.move / this.#canvas.camera.scale;
    return (
      nodes.length > 0 &&
      this.#documents.edit({ op: "move", nodes, dx: right * step, dy: up * step })
    );
  }

  /** @type {(kind: "nodes" | "edges", step: number) => void} */
  #walk(kind, step) {
    const count = this.#canvas.scene?.network[kind].id.length ?? 0;
    const from = this.#documents.selection.value[kind].at(-1) ?? (step > 0 ? -1 : 0);
    if (count > 0) {
      this.#documents.reveal({ ...NOTHING, [kind]: [(from + step + count) % count] });
    }
  }

  /**
   * Brings the first part of a selection into sight, close enough to be told from its neighbours.
   * @param {Selection} selection
   */
  reveal({ nodes, edges }) {
    const { camera, scene, painter } = this.#canvas;
    const node = nodes[0] ?? scene?.network.edges.source[edges[0]];
    if (scene && painter && node !== undefined) {
      const [x, y] = [scene.network.nodes.x[node], scene.network.nodes.y[node]];
      const inSight =
        Math.abs(x - camera.x) * camera.scale < camera.width / 2 - 10 &&
        Math.abs(y - camera.y) * camera.scale < camera.height / 2 - 10;
      if (!inSight || !painter.showsNodes(camera)) {
        Object.assign(camera, { x, y });
        for (let doubling = 0; doubling < 12 && !painter.showsNodes(camera); doubling++) {
          camera.zoom(2);
        }
        this.#canvas.moved();
      }
    }
  }
}
