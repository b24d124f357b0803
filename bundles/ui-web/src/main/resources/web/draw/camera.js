/** @import { Network } from "../core/types.js" */

const MOST_ZOOM = 1e5;

/** Maps the plane of a network, whose y grows upward, to the pixels of a canvas. */
export class Camera {
  /** The point at the middle of the canvas. */
  x = 0;
  y = 0;
  /** Pixels to a unit of the plane. */
  scale = 1;
  width = 1;
  height = 1;
  #fitted = 1;

  /** @param {number} x */
  left(x) {
    return this.width / 2 + (x - this.x) * this.scale;
  }

  /** @param {number} y */
  top(y) {
    return this.height / 2 - (y - this.y) * this.scale;
  }

  /** @type {(left: number, top: number) => {x: number, y: number}} */
  pointAt(left, top) {
    return {
      x: this.x + (left - this.width / 2) / this.scale,
      y: this.y - (top - this.height / 2) / this.scale,
    };
  }

  /** @type {(right: number, down: number) => void} */
  pan(right, down) {
    this.x -= right / this.scale;
    this.y += down / this.scale;
  }

  /**
   * Zooms and keeps the point under a pixel where it is.
   * @param {number} factor
   */
  zoom(factor, left = this.width / 2, top = this.height / 2) {
    const { x, y } = this.pointAt(left, top);
    this.scale = Math.max(
      this.#fitted / 20,
      Math.min(this.#fitted * MOST_ZOOM, this.scale * factor),
    );
    this.pan(left - this.left(x), top - this.top(y));
  }

  /** @param {Network} network */
  fit(network) {
    const { west, east, south, north } = boundsOf(network);
    const margin = Math.min(28, this.width / 16) * (network.nodes.id.length <= 3 ? 3 : 1);
    const scale = Math.min(
      (this.width - 2 * margin) / (east - west),
      (this.height - 2 * margin) / (north - south),
    );
    this.#fitted = this.scale = Number.isFinite(scale) && scale > 0 ? scale : 100;
    this.x = (west + east) / 2;
    this.y = (south + north) / 2;
  }
}

/** @param {Network} network */
export function boundsOf({ nodes, edges }) {
  const box = { west: Infinity, east: -Infinity, south: Infinity, north: -Infinity };
  /** @type {(x: number, y: number) => void} */
  const include = (x, y) => {
    box.west = Math.min(box.west, x);
    box.east = Math.max(box.east, x);
    box.south = Math.min(box.south, y);
    box.north = Math.max(box.north, y);
  };
  nodes.x.forEach((x, node) => include(x, nodes.y[node]));
  for (const points of Object.values(edges.bends)) {
    for (let index = 0; index < points.length; index += 2) {
      include(points[index], points[index + 1]);
    }
  }
  return box;
}
