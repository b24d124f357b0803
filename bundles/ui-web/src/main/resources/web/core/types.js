/** The JSON of docs/web-api.md. */

/** @typedef {Record<string, string | string[]>} Settings */
/** @typedef {number | "Infinity" | "-Infinity" | null | undefined} Figure */

/**
 * @typedef {object} Option
 * @property {string} key
 * @property {"boolean" | "integer" | "number" | "amount" | "duration" | "choice" | "text" | "path"} type
 * @property {string} help
 * @property {string | null} default
 * @property {string[]} choices
 * @property {string} range
 * @property {string} label
 * @property {boolean} repeatable
 */

/** @typedef {{point: string, id: string, description: string, bundle: string, options: Option[], extensions?: string[]}} Contribution */
/** @typedef {{name: string, version: string, description: string, state: string, problem: string, added: boolean, essential: boolean}} Bundle */
/** @typedef {{id: string, title: string, description: string, area: string, order: number, module: string}} View */

/**
 * @typedef {object} Catalog
 * @property {Option[]} runOptions
 * @property {Option[]} inputOptions
 * @property {Option[]} figureOptions
 * @property {Contribution[]} contributions
 * @property {Bundle[]} bundles
 * @property {View[]} views
 */

/** @typedef {{functional: string, gamma: number, nu: number, mu: number, minFiedler: number}} Problem */
/** @typedef {{path: string, revision: string, size: number, modified: number, summary?: {status?: string, problem?: Problem}}} Entry */
/** @typedef {{root: string, samples: Entry[], networks: Entry[], imports: Entry[], runs: Entry[], studies: Entry[]}} Files */
/** @typedef {{severity: "info" | "warning" | "error", text: string, file: string, line: number, nodes: string[]}} Note */

/**
 * @typedef {object} Network
 * @property {string} path
 * @property {string} revision
 * @property {string} name
 * @property {{id: string[], x: number[], y: number[]}} nodes
 * @property {{id: string[], source: number[], target: number[], length: number[], bends: Record<number, number[]>}} edges
 * @property {Partial<Record<"longitude" | "latitude" | "x" | "y" | "z", (number | null)[]>>} coordinates
 * @property {{name: string, weight: number, nodes: number[], supplies: number[]}[]} loads
 * @property {number} undo
 * @property {number} redo
 */

/**
 * @typedef {object} Result
 * @property {string} status
 * @property {string} message
 * @property {Problem} problem
 * @property {Figure} objective
 * @property {Figure} energy
 * @property {Figure} kinetic
 * @property {Figure} metabolic
 * @property {Figure} fiedler
 * @property {Figure} lowerBound
 * @property {Figure} gap
 * @property {Figure} criticalMu
 * @property {number} [multiplicity]
 * @property {number} [activeEdges]
 * @property {number} [loops]
 * @property {{id: string, summary: string[]}[]} analyses
 * @property {{optimizer: string, eigenBackends: string[], options: Record<string, string>, serviceOptions: Record<string, string>, iterations: number, seconds: number}} run
 */

/**
 * @typedef {object} Drawing
 * @property {number} scale
 * @property {number[]} edgeWidths
 * @property {number[]} edgeColors
 * @property {("source" | "sink" | "junction")[]} marks
 * @property {number[]} markRadii
 * @property {number[]} markColors
 * @property {{caption: string[], lines: {label: string, width: number, color: number}[], colorTitle: string, colors: number[], ticks: {label: string, at: number}[]}} legend
 */

/**
 * @typedef {object} Design
 * @property {string} path
 * @property {Result | null} result
 * @property {number[] | null} conductivity
 * @property {number[]} [flux]
 * @property {number[]} [pressure]
 * @property {string} [uncolored]
 * @property {Drawing} drawing
 */

/** @typedef {{network: Network, design: Design}} Scene */
/** @typedef {{nodes: number[], edges: number[]}} Selection */

/**
 * @typedef {object} Job
 * @property {number} id
 * @property {"queued" | "running" | "done" | "failed" | "cancelled"} state
 * @property {string} kind
 * @property {string} network
 * @property {Record<string, string[]>} settings
 * @property {boolean} preview
 * @property {string} study
 * @property {boolean} stopping
 * @property {number} seconds
 * @property {{phase: string, iteration: number, objective: Figure, bound: Figure, fraction: number | null} | null} progress
 * @property {Note[]} notes
 * @property {{path?: string, status?: string, criticalMu?: Figure, error?: string, notes?: Note[]} | null} outcome
 * @property {{seconds: number[], objective: Figure[], bound: Figure[]}} [trace]
 */

/** @typedef {{index: number, values: Record<string, string>, status: string, message: string, figures: Record<string, Figure>, file: string | null}} Point */
/** @typedef {{path: string, network: string, settings: Record<string, string[]>, count: number, points: Point[], report: boolean}} Study */

export {};
