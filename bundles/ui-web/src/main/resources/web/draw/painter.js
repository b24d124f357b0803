/** @import { Network, Scene } from "../core/types.js" */
/** @import { Camera } from "./camera.js" */
import { smallFont, themeColor } from "../ui/theme.js";
import { boundsOf } from "./camera.js";
import { onGround } from "./colors.js";

/** Lines in one path: far more make a rasteriser slow, far fewer make too many calls. */
const BATCH = 64;
/** How many pixels the nodes must be apart before all of them show, and before their ids do. */
const ROOM = { dots: 12, labels: 70 };

/**
 * Adds an edge to the current path.
 * @type {(context: CanvasRenderingContext2D, camera: Camera, network: Network, edge: number) => void}
 */
export function traceEdge(context, camera, { nodes, edges }, edge) {
  context.moveTo(camera.left(nodes.x[edges.source[edge]]), camera.top(nodes.y[edges.source[edge]]));
  const bends = edges.bends[edge];
  for (let index = 0; bends && index < bends.length; index += 2) {
    context.lineTo(camera.left(bends[index]), camera.top(bends[index + 1]));
  }
  context.lineTo(camera.left(nodes.x[edges.target[edge]]), camera.top(nodes.y[edges.target[edge]]));
}

/** Paints a scene as the exported figure shows it. */
export class Painter {
  #scene;
  /** Edges of one colour and nearly one width; absent and thin ones first, to lie underneath. */
  #strokes;
  #spacing;

  /** @param {Scene} scene */
  constructor(scene) {
    this.#scene = scene;
    const { edgeWidths, edgeColors } = scene.design.drawing;
    /** @type {Map<number, {width: number, color: number, absent: boolean, edges: number[]}>} */
    const strokes = new Map();
    edgeWidths.forEach((width, edge) => {
      if (width > 0) {
        const key = Math.round(16 * Math.log2(width)) * 0x1000000 + edgeColors[edge];
        const stroke = strokes.get(key) ?? {
          width,
          color: edgeColors[edge],
          absent: scene.design.conductivity?.[edge] === 0,
          edges: [],
        };
        strokes.set(key, stroke);
        stroke.edges.push(edge);
      }
    });
    this.#strokes = [...strokes.values()].sort(
      (a, b) => +b.absent - +a.absent || a.width - b.width,
    );
    const { west, east, south, north } = boundsOf(scene.network);
    const nodes = scene.network.nodes.id.length;
    this.#spacing =
      Math.max(
        Math.sqrt(((east - west) * (north - south)) / nodes),
        Math.max(east - west, north - south) / nodes,
      ) || Infinity;
  }

  /**
   * The pixels that a point of the figure takes. Lines grow less than the network does, so that
   * zooming in parts them.
   * @param {Camera} camera
   */
  pointSize(camera) {
    const natural = camera.scale / this.#scene.design.drawing.scale;
    return natural <= 1 ? natural : Math.min(3.5, Math.sqrt(natural));
  }

  /**
   * Whether there is room to show every node, and so to pick one.
   * @param {Camera} camera
   */
  showsNodes(camera) {
    return this.#spacing * camera.scale >= ROOM.dots;
  }

  /** @type {(context: CanvasRenderingContext2D, camera: Camera, labels: boolean) => void} */
  paint(context, camera, labels) {
    const { x, y } = this.#scene.network.nodes;
    // Cohen and Sutherland's codes: an edge whose ends share a bit lies beyond that side.
    const sides = new Uint8Array(x.length);
    for (let node = 0; node < x.length; node++) {
      const left = camera.left(x[node]);
      const top = camera.top(y[node]);
      sides[node] =
        (left < -20 ? 1 : left > camera.width + 20 ? 2 : 0) |
        (top < -20 ? 4 : top > camera.height + 20 ? 8 : 0);
    }
    this.#paintEdges(context, camera, sides);
    this.#paintNodes(context, camera, sides);
    if (labels && (x.length <= 30 || this.#spacing * camera.scale >= ROOM.labels)) {
      this.#paintLabels(context, camera, sides);
    }
  }

  /** @type {(context: CanvasRenderingContext2D, camera: Camera, sides: Uint8Array) => void} */
  #paintEdges(context, camera, sides) {
    const { network } = this.#scene;
    const { source, target, bends } = network.edges;
    const size = this.pointSize(camera);
    context.lineJoin = "round";
    for (const { width, color, edges } of this.#strokes) {
      context.strokeStyle = onGround(color);
      context.lineWidth = Math.max(width * size, this.showsNodes(camera) ? 0.7 : 0.3);
      context.lineCap = context.lineWidth > 1.5 ? "round" : "butt";
      context.beginPath();
      let traced = 0;
      for (const edge of edges) {
        if ((sides[source[edge]] & sides[target[edge]]) === 0 || bends[edge]) {
          traceEdge(context, camera, network, edge);
          if (++traced % BATCH === 0) {
            context.stroke();
            context.beginPath();
          }
        }
      }
      context.stroke();
    }
  }

  /** @type {(context: CanvasRenderingContext2D, camera: Camera, sides: Uint8Array) => void} */
  #paintNodes(context, camera, sides) {
    const { x, y } = this.#scene.network.nodes;
    const { marks, markRadii, markColors } = this.#scene.design.drawing;
    const size = this.pointSize(camera);
    const least = this.showsNodes(camera) ? 1.8 : 0;
    const ground = themeColor("canvas");
    const colors = new Map([...new Set(markColors)].map((color) => [color, onGround(color)]));
    context.lineWidth = 1;
    for (const kind of ["junction", "sink", "source"]) {
      for (let node = 0; node < x.length; node++) {
        const radius = Math.max(markRadii[node] * size, least);
        if (marks[node] !== kind || sides[node] !== 0 || radius < 0.3) {
          continue;
        }
        const [left, top] = [camera.left(x[node]), camera.top(y[node])];
        const color = colors.get(markColors[node]) ?? ground;
        context.beginPath();
        if (kind === "source") {
          context.rect(left - radius, top - radius, 2 * radius, 2 * radius);
        } else {
          context.arc(left, top, radius, 0, 2 * Math.PI);
        }
        context.fillStyle = kind === "junction" ? ground : color;
        context.strokeStyle = kind === "junction" ? color : ground;
        context.fill();
        if (kind === "junction" || radius > 2.5) {
          context.stroke();
        }
      }
    }
  }

  /** @type {(context: CanvasRenderingContext2D, camera: Camera, sides: Uint8Array) => void} */
  #paintLabels(context, camera, sides) {
    const { id, x, y } = this.#scene.network.nodes;
    const size = this.pointSize(camera);
    context.font = smallFont();
    context.lineWidth = 3;
    context.strokeStyle = themeColor("canvas");
    context.fillStyle = themeColor("text");
    const taken = new Set();
    id.forEach((text, node) => {
      const offset = this.#scene.design.drawing.markRadii[node] * size + 3;
      const [left, top] = [camera.left(x[node]) + offset, camera.top(y[node]) - offset];
      const cell = Math.floor(left / 40) * 1000 + Math.floor(top / 14);
      if (sides[node] === 0 && !taken.has(cell)) {
        taken.add(cell);
        context.strokeText(text.slice(0, 24), left, top);
        context.fillText(text.slice(0, 24), left, top);
      }
    });
  }
}
