/** @import { Scene, Selection } from "../../core/types.js" */
/** @import { NetworkCanvas } from "../../draw/network-canvas.js" */

/** How many pixels a pointer may miss by. */
const REACH = { node: 7, edge: 6 };

/** @typedef {{kind: "nodes" | "edges", index: number}} Hit */

/**
 * What lies under a pixel. One pass over plain arrays is quick enough to need no index.
 * @param {NetworkCanvas} canvas
 * @param {{left: number, top: number}} place
 * @param {boolean} nodesOnly
 * @returns {Hit | null}
 */
export function pick({ scene, camera, painter }, { left, top }, nodesOnly = false) {
  if (!scene || !painter) {
    return null;
  }
  const { x, y } = camera.pointAt(left, top);
  const node = nearestNode(
    scene,
    x,
    y,
    REACH.node / camera.scale,
    nodesOnly || painter.showsNodes(camera),
  );
  if (node >= 0) {
    return { kind: "nodes", index: node };
  }
  const edge = nodesOnly ? -1 : nearestEdge(scene, x, y, REACH.edge / camera.scale);
  return edge >= 0 ? { kind: "edges", index: edge } : null;
}

/** @type {(scene: Scene, x: number, y: number, reach: number, all: boolean) => number} */
function nearestNode({ network: { nodes }, design }, x, y, reach, all) {
  let [best, least] = [-1, reach * reach];
  for (let node = 0; node < nodes.x.length; node++) {
    const squared = (nodes.x[node] - x) ** 2 + (nodes.y[node] - y) ** 2;
    if (squared <= least && (all || design.drawing.marks[node] === "source")) {
      [best, least] = [node, squared];
    }
  }
  return best;
}

/**
 * An edge of the design goes before an absent one, even if that is nearer.
 * @type {(scene: Scene, x: number, y: number, reach: number) => number}
 */
function nearestEdge({ network: { nodes, edges }, design }, x, y, reach) {
  let [best, least] = [-1, Infinity];
  for (let edge = 0; edge < edges.source.length; edge++) {
    if (design.drawing.edgeWidths[edge] === 0) {
      continue;
    }
    let fromX = nodes.x[edges.source[edge]] - x;
    let fromY = nodes.y[edges.source[edge]] - y;
    let squared = Infinity;
    const bends = edges.bends[edge];
    for (let index = 0; bends && index < bends.length; index += 2) {
      squared = Math.min(
        squared,
        squaredDistance(fromX, fromY, bends[index] - x, bends[index + 1] - y),
      );
      [fromX, fromY] = [bends[index] - x, bends[index + 1] - y];
    }
    squared = Math.min(
      squared,
      squaredDistance(
        fromX,
        fromY,
        nodes.x[edges.target[edge]] - x,
        nodes.y[edges.target[edge]] - y,
      ),
    );
    const rank = squared + (design.conductivity?.[edge] === 0 ? reach * reach : 0);
    if (squared <= reach * reach && rank < least) {
      [best, least] = [edge, rank];
    }
  }
  return best;
}

/**
 * From the origin to a segment.
 * @type {(fromX: number, fromY: number, toX: number, toY: number) => number}
 */
function squaredDistance(fromX, fromY, toX, toY) {
  const alongX = toX - fromX;
  const alongY = toY - fromY;
  const share = Math.max(
    0,
    Math.min(1, -(fromX * alongX + fromY * alongY) / (alongX * alongX + alongY * alongY) || 0),
  );
  return (fromX + share * alongX) ** 2 + (fromY + share * alongY) ** 2;
}

/**
 * The nodes in a box with two opposite corners, and the edges between them.
 * @type {(scene: Scene, from: {x: number, y: number}, to: {x: number, y: number}) => Selection}
 */
export function inBox({ network: { nodes, edges } }, from, to) {
  const inside = nodes.x.map(
    (x, node) =>
      (x - from.x) * (x - to.x) <= 0 && (nodes.y[node] - from.y) * (nodes.y[node] - to.y) <= 0,
  );
  return {
    nodes: [...inside.keys()].filter((node) => inside[node]),
    edges: [...edges.source.keys()].filter(
      (edge) => inside[edges.source[edge]] && inside[edges.target[edge]],
    ),
  };
}
