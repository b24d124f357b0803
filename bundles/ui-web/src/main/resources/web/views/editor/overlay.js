/** @import { Documents } from "../../core/documents.js" */
/** @import { Scene, Selection } from "../../core/types.js" */
/** @import { NetworkCanvas } from "../../draw/network-canvas.js" */
/** @import { Hit } from "./picking.js" */
import { NOTHING } from "../../core/documents.js";
import { edgeName, number, supplies } from "../../core/format.js";
import { prepare } from "../../draw/network-canvas.js";
import { traceEdge } from "../../draw/painter.js";
import { facts } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { themeColor } from "../../ui/theme.js";

/** @typedef {{x: number, y: number}} Point */
/** @typedef {{box?: [Point, Point], move?: {nodes: number[], dx: number, dy: number}, line?: Point & {node: number}}} Sketch */

/** What lies over the network: the selection, the hover, and the sketch of a gesture. */
export class Overlay {
  #canvas;
  #documents;
  #layer = h("canvas");
  #tip = h("div", { class: "tip", role: "tooltip", hidden: true });
  /** @type {Hit | null} */
  #hovered = null;
  /** @type {Sketch | null} */
  #sketch = null;

  /**
   * @param {NetworkCanvas} canvas
   * @param {Documents} documents
   */
  constructor(canvas, documents) {
    this.#canvas = canvas;
    this.#documents = documents;
    canvas.element.append(this.#layer, this.#tip);
    canvas.moves.onChange(() => this.#paint());
    documents.selection.onChange(() => {
      // The card of the selection says all that the tip does.
      this.#tip.hidden = true;
      this.#paint();
    });
    documents.scene.onChange(() => this.hover(null));
  }

  /** @param {Sketch | null} sketch */
  sketch(sketch) {
    this.#sketch = sketch;
    this.#paint();
  }

  /**
   * @param {Hit | null} hit
   * @param {{left: number, top: number}} place
   */
  hover(hit, { left, top } = { left: 0, top: 0 }) {
    const { camera, scene, element } = this.#canvas;
    if (hit?.kind !== this.#hovered?.kind || hit?.index !== this.#hovered?.index) {
      this.#hovered = hit;
      this.#tip.hidden = !hit;
      element.classList.toggle("pointing", !!hit);
      fill(this.#tip, hit && scene && this.#describe(scene, hit));
      this.#paint();
    }
    if (hit) {
      const { offsetWidth: width, offsetHeight: height } = this.#tip;
      this.#tip.style.left = `${left + 14 + width > camera.width ? left - 10 - width : left + 14}px`;
      this.#tip.style.top = `${top + 14 + height > camera.height ? top - 10 - height : top + 14}px`;
    }
  }

  /** @type {(scene: Scene, hit: Hit) => HTMLElement[]} */
  #describe({ network, design }, { kind, index }) {
    const rows =
      kind === "nodes"
        ? {
            Supply: supplies(network, this.#documents.load.value)[index],
            Pressure: design.pressure?.[index],
          }
        : {
            Length: network.edges.length[index],
            Conductivity: design.conductivity?.[index],
            Flux: design.flux?.[index],
          };
    return [
      h(
        "b",
        {},
        kind === "nodes" ? `Node ${network.nodes.id[index]}` : `Edge ${edgeName(network, index)}`,
      ),
      facts(
        Object.entries(rows).map(([label, value]) => value != null && [label, number(value, 4)]),
      ),
    ];
  }

  #paint() {
    const { camera, scene } = this.#canvas;
    const selection = this.#documents.selection.value;
    // A clear layer of full size would still have to be blended in at every frame.
    this.#layer.hidden =
      !scene ||
      (selection.nodes.length + selection.edges.length === 0 && !this.#hovered && !this.#sketch);
    if (scene && !this.#layer.hidden) {
      const context = prepare(this.#layer, camera);
      context.strokeStyle = context.fillStyle = themeColor("highlight");
      context.lineCap = context.lineJoin = "round";
      this.#highlight(context, scene, selection, 1);
      this.#highlight(
        context,
        scene,
        this.#hovered ? { ...NOTHING, [this.#hovered.kind]: [this.#hovered.index] } : NOTHING,
        0.55,
      );
      this.#paintSketch(context, scene);
    }
  }

  /** @type {(context: CanvasRenderingContext2D, scene: Scene, selection: Selection, strength: number) => void} */
  #highlight(context, { network, design }, { nodes, edges }, strength) {
    const { camera, painter } = this.#canvas;
    const size = painter?.pointSize(camera) ?? 1;
    const margin = nodes.length + edges.length > 200 ? 1 : 6;
    context.globalAlpha = 0.6 * strength;
    for (const edge of edges) {
      context.lineWidth = design.drawing.edgeWidths[edge] * size + margin;
      context.beginPath();
      traceEdge(context, camera, network, edge);
      context.stroke();
    }
    context.globalAlpha = strength;
    context.lineWidth = margin / 3;
    for (const node of nodes) {
      context.beginPath();
      context.arc(
        camera.left(network.nodes.x[node]),
        camera.top(network.nodes.y[node]),
        1.3 * design.drawing.markRadii[node] * size + 0.7 * margin,
        0,
        2 * Math.PI,
      );
      context.stroke();
    }
  }

  /** @type {(context: CanvasRenderingContext2D, scene: Scene) => void} */
  #paintSketch(context, { network: { nodes, edges } }) {
    const { camera } = this.#canvas;
    const { box, move, line } = this.#sketch ?? {};
    const moved = new Set(move?.nodes);
    /** @type {(node: number) => [number, number]} */
    const at = (node) => [
      camera.left(nodes.x[node] + (move && moved.has(node) ? move.dx : 0)),
      camera.top(nodes.y[node] + (move && moved.has(node) ? move.dy : 0)),
    ];
    context.globalAlpha = 1;
    context.lineWidth = 1.5;
    context.beginPath();
    if (box) {
      context.rect(
        camera.left(box[0].x),
        camera.top(box[0].y),
        (box[1].x - box[0].x) * camera.scale,
        (box[0].y - box[1].y) * camera.scale,
      );
    }
    if (line) {
      context.moveTo(...at(line.node));
      context.lineTo(camera.left(line.x), camera.top(line.y));
    }
    for (let edge = 0; move && edge < edges.source.length; edge++) {
      if (moved.has(edges.source[edge]) || moved.has(edges.target[edge])) {
        context.moveTo(...at(edges.source[edge]));
        context.lineTo(...at(edges.target[edge]));
      }
    }
    context.stroke();
    moved.forEach((node) => context.fillRect(at(node)[0] - 3, at(node)[1] - 3, 6, 6));
  }
}
