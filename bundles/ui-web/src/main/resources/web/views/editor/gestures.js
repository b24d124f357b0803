/** @import { Documents } from "../../core/documents.js" */
/** @import { NetworkCanvas } from "../../draw/network-canvas.js" */
/** @import { Overlay } from "./overlay.js" */
/** @import { Hit } from "./picking.js" */
import { NOTHING } from "../../core/documents.js";
import { Signal } from "../../core/signal.js";
import { lastEdge, lastNode } from "./actions.js";
import { inBox, pick } from "./picking.js";

/** A pointer that moves fewer pixels than this has clicked. */
const SLACK = 4;

/** @typedef {{left: number, top: number}} Place */
/** @typedef {{click(): unknown, drag(place: Place): void, drop(place: Place): unknown}} Gesture */

/** Turns presses, drags and releases into panning, selecting and edits. */
export class Gestures {
  tool = new Signal(/** @type {"select" | "node" | "edge"} */ ("select"));

  #canvas;
  #overlay;
  #documents;
  /** @type {{gesture: Gesture, start: Place, dragged: boolean} | null} */
  #press = null;

  /**
   * @param {NetworkCanvas} canvas
   * @param {Overlay} overlay
   * @param {Documents} documents
   */
  constructor(canvas, overlay, documents) {
    this.#canvas = canvas;
    this.#overlay = overlay;
    this.#documents = documents;
    const { element } = canvas;
    element.addEventListener("pointerdown", (event) => this.#down(event));
    element.addEventListener("pointermove", (event) => this.#move(canvas.place(event)));
    element.addEventListener("pointerup", (event) => this.#up(canvas.place(event)));
    element.addEventListener("pointercancel", () => this.#up(null));
    element.addEventListener("pointerleave", () => overlay.hover(null));
    element.addEventListener("wheel", () => overlay.hover(null), { passive: true });
    this.tool.watch((tool) => (element.dataset.tool = tool));
  }

  /** @param {PointerEvent} event */
  #down(event) {
    if (event.button <= 1) {
      const start = this.#canvas.place(event);
      this.#canvas.element.setPointerCapture(event.pointerId);
      const gesture =
        event.button === 0
          ? this.#begin(start, event.shiftKey || event.ctrlKey || event.metaKey)
          : this.#panning(start, () => {});
      this.#press = { gesture, start, dragged: false };
    }
  }

  /** @param {Place} place */
  #move(place) {
    const press = this.#press;
    if (!press) {
      this.#overlay.hover(pick(this.#canvas, place, this.tool.value !== "select"), place);
    } else if (
      (press.dragged ||=
        Math.hypot(place.left - press.start.left, place.top - press.start.top) >= SLACK)
    ) {
      this.#overlay.hover(null);
      press.gesture.drag(place);
    }
  }

  /** @param {Place | null} place */
  async #up(place) {
    const press = this.#press;
    this.#press = null;
    try {
      if (press && place) {
        await (press.dragged ? press.gesture.drop(place) : press.gesture.click());
      }
    } finally {
      // The sketch stays until the edit that it stands for has arrived.
      if (!this.#press) {
        this.#overlay.sketch(null);
      }
    }
  }

  /** @type {(start: Place, adding: boolean) => Gesture} */
  #begin(start, adding) {
    const tool = this.tool.value;
    const hit = pick(this.#canvas, start, tool !== "select");
    const select = () => this.#select(hit, adding);
    if (tool === "edge" && hit) {
      return this.#joining(hit.index);
    }
    if (tool === "node" && !hit) {
      const edit = {
        op: "add-node",
        ...this.#point(start),
        nodes: this.#documents.selection.value.nodes,
      };
      return this.#panning(start, () => this.#documents.edit(edit, lastNode));
    }
    if (adding) {
      return this.#boxing(start, select);
    }
    return hit?.kind === "nodes" ? this.#moving(start, hit, select) : this.#panning(start, select);
  }

  /** @param {Place} place */
  #point({ left, top }) {
    return this.#canvas.camera.pointAt(left, top);
  }

  /** @type {(hit: Hit | null, adding: boolean) => void} */
  #select(hit, adding) {
    const { selection } = this.#documents;
    const kept = adding ? selection.value : NOTHING;
    if (!hit) {
      selection.value = kept;
    } else {
      const others = kept[hit.kind].filter((index) => index !== hit.index);
      selection.value = {
        ...kept,
        [hit.kind]: others.length < kept[hit.kind].length ? others : [...others, hit.index],
      };
    }
  }

  /** @type {(start: Place, click: () => unknown) => Gesture} */
  #panning(start, click) {
    let last = start;
    const drag = (/** @type {Place} */ place) => {
      this.#canvas.camera.pan(place.left - last.left, place.top - last.top);
      this.#canvas.moved();
      last = place;
    };
    return { click, drag, drop: drag };
  }

  /** @type {(start: Place, click: () => unknown) => Gesture} */
  #boxing(start, click) {
    const from = this.#point(start);
    return {
      click,
      drag: (place) => this.#overlay.sketch({ box: [from, this.#point(place)] }),
      drop: (place) =>
        this.#canvas.scene &&
        (this.#documents.selection.value = inBox(this.#canvas.scene, from, this.#point(place))),
    };
  }

  /** @type {(start: Place, hit: Hit, click: () => unknown) => Gesture} */
  #moving(start, hit, click) {
    const from = this.#point(start);
    const selected = this.#documents.selection.value.nodes;
    const nodes = selected.includes(hit.index) ? selected : [hit.index];
    const move = (/** @type {Place} */ place) => ({
      nodes,
      dx: this.#point(place).x - from.x,
      dy: this.#point(place).y - from.y,
    });
    return {
      click,
      drag: (place) => this.#overlay.sketch({ move: move(place) }),
      drop: (place) =>
        this.#documents.edit({ op: "move", ...move(place) }, () => ({ nodes, edges: [] })),
    };
  }

  /** @type {(source: number) => Gesture} */
  #joining(source) {
    const { selection } = this.#documents;
    /** @param {number | undefined} other */
    const join = (other) =>
      other === undefined || other === source
        ? (selection.value = { nodes: [source], edges: [] })
        : this.#documents.edit({ op: "add-edge", source, target: other }, lastEdge);
    return {
      click: () => join(selection.value.nodes.length === 1 ? selection.value.nodes[0] : undefined),
      drag: (place) => this.#overlay.sketch({ line: { node: source, ...this.#point(place) } }),
      drop: (place) => join(pick(this.#canvas, place, true)?.index),
    };
  }
}
