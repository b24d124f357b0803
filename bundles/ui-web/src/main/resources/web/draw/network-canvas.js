/** @import { Scene } from "../core/types.js" */
import { Signal } from "../core/signal.js";
import { h } from "../ui/dom.js";
import { dark } from "../ui/theme.js";
import { Camera } from "./camera.js";
import { Painter } from "./painter.js";

/** Above this many edges a moving picture is shifted as it is, and painted anew once it rests. */
const LIVE_EDGES = 2500;
const REST = 140;

/**
 * Sizes a canvas for the screen, which also clears it.
 * @type {(canvas: HTMLCanvasElement, camera: Camera) => CanvasRenderingContext2D}
 */
export function prepare(canvas, { width, height }) {
  canvas.width = Math.round(width * devicePixelRatio);
  canvas.height = Math.round(height * devicePixelRatio);
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.scale(devicePixelRatio, devicePixelRatio);
  return context;
}

/** A network that can be panned and zoomed. */
export class NetworkCanvas {
  camera = new Camera();
  /** Changes whenever what is in sight does. */
  moves = new Signal(0);
  /** @type {Scene | null} */
  scene = null;
  /** @type {Painter | null} */
  painter = null;

  #canvas = h("canvas");
  #labels;
  /** The camera that the picture was painted with; null if it is out of date. */
  #painted = /** @type {{x: number, y: number, scale: number} | null} */ (null);
  #fitting = true;
  #frame = 0;
  #timer = 0;

  /** @param {{label: string, labels?: boolean}} options */
  constructor({ label, labels = false }) {
    this.#labels = labels;
    this.element = h(
      "div",
      { class: "network", tabindex: 0, role: "application", "aria-label": label },
      this.#canvas,
    );
    this.element.addEventListener("wheel", (event) => this.#onWheel(event), { passive: false });
    this.element.addEventListener("keydown", (event) => this.#onKey(event));
    new ResizeObserver(() => this.#resize()).observe(this.element);
    dark.onChange(() => this.#repaint());
  }

  /** @type {(scene: Scene | null, fit: boolean) => void} */
  show(scene, fit) {
    this.scene = scene;
    this.painter = scene && new Painter(scene);
    this.#fitting = fit || (this.#fitting && this.camera.width <= 1);
    if (this.#fitting) {
      this.fit();
    }
    this.#repaint();
  }

  fit() {
    if (this.scene) {
      this.camera.fit(this.scene.network);
    }
    this.moved();
    this.#fitting = true;
  }

  /** @param {number} factor */
  zoom(factor) {
    this.camera.zoom(factor);
    this.moved();
  }

  /** Follows a change of the camera. */
  moved() {
    this.#fitting = false;
    this.#schedule();
  }

  /**
   * Where a pointer is on the canvas.
   * @param {MouseEvent} event
   */
  place(event) {
    const box = this.element.getBoundingClientRect();
    return { left: event.clientX - box.left, top: event.clientY - box.top };
  }

  /** Makes any drag pan. The editor has gestures of its own instead. */
  panOnDrag() {
    this.element.addEventListener("pointerdown", (event) =>
      this.element.setPointerCapture(event.pointerId),
    );
    this.element.addEventListener("pointermove", (event) => {
      if (this.element.hasPointerCapture(event.pointerId)) {
        this.camera.pan(event.movementX, event.movementY);
        this.moved();
      }
    });
    return this;
  }

  #resize() {
    const { clientWidth: width, clientHeight: height } = this.element;
    if (width > 0 && height > 0 && (width !== this.camera.width || height !== this.camera.height)) {
      Object.assign(this.camera, { width, height });
      if (this.#fitting) {
        this.fit();
      }
      this.#repaint();
    }
  }

  #repaint() {
    this.#painted = null;
    this.#schedule();
  }

  #schedule() {
    if (this.#frame === 0) {
      this.#frame = requestAnimationFrame(() => this.#draw());
    }
  }

  #draw() {
    const { camera, scene } = this;
    const painted = this.#painted;
    this.#frame = 0;
    clearTimeout(this.#timer);
    if (painted && scene && scene.network.edges.source.length > LIVE_EDGES) {
      const shift = `${(painted.x - camera.x) * camera.scale}px, ${(camera.y - painted.y) * camera.scale}px`;
      this.#canvas.style.transform = `translate(${shift}) scale(${camera.scale / painted.scale})`;
      this.#timer = setTimeout(() => this.#repaint(), REST);
    } else {
      const context = prepare(this.#canvas, camera);
      this.painter?.paint(context, camera, this.#labels);
      this.#canvas.style.transform = "";
      this.#painted = { x: camera.x, y: camera.y, scale: camera.scale };
      this.element.dataset.shows = scene?.design.path ?? "";
    }
    this.moves.value++;
  }

  /** @param {WheelEvent} event */
  #onWheel(event) {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    const { left, top } = this.place(event);
    this.camera.zoom(Math.exp(-pixels * (event.ctrlKey ? 0.01 : 0.002)), left, top);
    this.moved();
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const arrow = ARROWS[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey) {
      return;
    } else if (arrow && !event.shiftKey) {
      this.camera.pan(-40 * arrow[0], 40 * arrow[1]);
      this.moved();
    } else if (["+", "=", "-"].includes(event.key)) {
      this.zoom(event.key === "-" ? 1 / 1.4 : 1.4);
    } else if (event.key === "0") {
      this.fit();
    } else {
      return;
    }
    event.preventDefault();
  }
}

/**
 * The direction of each arrow key, to the right and upward.
 * @type {Record<string, [number, number] | undefined>}
 */
export const ARROWS = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
