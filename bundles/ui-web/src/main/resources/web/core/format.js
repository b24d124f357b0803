/** @import { Figure, Network, Problem } from "./types.js" */

/**
 * A number to so many significant digits, or a dash if it is unknown.
 * @param {Figure} figure
 */
export function number(figure, digits = 6) {
  const value = Number(figure ?? NaN);
  if (!Number.isFinite(value)) {
    return Number.isNaN(value) ? "–" : value > 0 ? "∞" : "-∞";
  }
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-4 || size >= 1e9)
    ? rounded.toExponential().replace("+", "")
    : `${rounded}`;
}

/** @param {Figure} share */
export const percent = (share) => `${number(100 * Number(share), 3)}%`;

/** @type {(amount: number, noun: string) => string} */
export const count = (amount, noun) =>
  `${amount.toLocaleString("en")} ${noun}${amount === 1 ? "" : "s"}`;

/** @param {number} seconds */
export function duration(seconds) {
  if (seconds < 60) {
    return seconds < 0.9995 ? `${Math.round(1000 * seconds)} ms` : `${seconds.toFixed(1)} s`;
  }
  return `${Math.floor(seconds / 60)} min ${Math.floor(seconds % 60)} s`;
}

/** @param {string} path */
export const fileName = (path) => path.slice(path.lastIndexOf("/") + 1);

/** @param {string} path */
export const stem = (path) => fileName(path).replace(/\.[\w-]+$/, "");

/**
 * What users see for the keys of the problem's options.
 * @type {Record<string, string>}
 */
export const SYMBOLS = { gamma: "γ", nu: "ν", mu: "μ", "min-fiedler": "floor", seed: "seed" };

/**
 * The labels of the fields that are not named after their keys.
 * @type {Record<string, string>}
 */
export const LABELS = {
  gamma: "Exponent γ",
  nu: "Upkeep price ν",
  mu: "Reward μ",
  "min-fiedler": "Floor on λ₂",
  eigen: "Eigen-backend",
  analysis: "Analyses",
  color: "Colour",
};

/** @param {string} key */
export const labelOf = (key) =>
  LABELS[key] ?? key[0].toUpperCase() + key.slice(1).replaceAll("-", " ");

/**
 * A message in which the flags of some options go by the labels of their fields.
 * @type {(text: string, options: {key: string}[]) => string}
 */
export const withLabels = (text, options) =>
  text.replace(/(?<=^|[ (])--([a-z-]+)(?: [A-Z]+\b)?/g, (flag, key) =>
    key !== "set" && options.some((option) => option.key === key) ? `“${labelOf(key)}”` : flag,
  );

/**
 * The parameters that differ from their defaults.
 * @param {Problem} problem
 */
export function parameters({ gamma, nu, mu, minFiedler }) {
  const parts = [
    gamma !== 1 && `γ ${number(gamma, 3)}`,
    nu !== 1 && `ν ${number(nu, 3)}`,
    (mu !== 0 || minFiedler === 0) && `μ ${number(mu, 3)}`,
    minFiedler !== 0 && `floor ${number(minFiedler, 3)}`,
  ];
  return parts.filter(Boolean).join(", ");
}

/** @type {(network: Network, edge: number) => string} */
export function edgeName({ nodes, edges }, edge) {
  const ends = `${nodes.id[edges.source[edge]]}–${nodes.id[edges.target[edge]]}`;
  return edges.id[edge] ? `${edges.id[edge]} (${ends})` : ends;
}

/**
 * The supply of every node in a load case.
 * @type {(network: Network, load: number) => Float64Array}
 */
export function supplies(network, load) {
  const all = new Float64Array(network.nodes.id.length);
  const entries = network.loads[load];
  entries?.nodes.forEach((node, entry) => (all[node] = entries.supplies[entry]));
  return all;
}
