/** Line drawings on a grid of 16 by 16. */
const PATHS = {
  add: "M8 3v10M3 8h10",
  chart: "M2.5 2.5v11h11M4.5 10.5l3-3.5 2 2 4-5",
  chevron: "M6 4l4 4-4 4",
  clear: "M2.5 4h11M2.5 8h6M2.5 12h5M10 9.5l4 4M14 9.5l-4 4",
  close: "M4 4l8 8M12 4l-8 8",
  command: "M2 3h12v10H2zM4.5 6.5l2 1.7-2 1.7M8 10.3h3",
  compare: "M2 3h12v10H2zM8 3v10",
  download: "M8 2.5v7.5M5 7.3l3 3 3-3M3 11.5v2h10v-2",
  edge: "M5.2 10.8l5.6-5.6M4 10.3a1.7 1.7 0 100 3.4 1.7 1.7 0 000-3.4M12 2.3a1.7 1.7 0 100 3.4 1.7 1.7 0 000-3.4",
  error: "M8 2a6 6 0 100 12A6 6 0 008 2M6 6l4 4M10 6l-4 4",
  file: "M4 2h5l3 3v9H4zM9 2v3h3",
  fit: "M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10",
  folder: "M2 3.5h4l1.5 1.5H14v7.5H2z",
  generate: "M2.5 13.5l7-7M11.5 2v4.5M9.3 4.2h4.4M5 3v2M4 4h2M12.5 10v2M11.5 11h2",
  help: "M8 2a6 6 0 100 12A6 6 0 008 2M6.3 6.5C6.3 4.3 9.8 4.3 9.8 6.4 9.8 7.7 8 7.7 8 9.1M8 11.2v.1",
  info: "M8 2a6 6 0 100 12A6 6 0 008 2M8 7.5V11M8 5.2v.1",
  maximize: "M3 3.5h10v9H3zM3 5.5h10",
  more: "M3.5 8h.4M7.8 8h.4M12.1 8h.4",
  network: "M3 13L13 3M6 10V5M6 10h5M9.5 6.5V3M9.5 6.5H13",
  node: "M7 6.5a2.8 2.8 0 100 5.6 2.8 2.8 0 000-5.6M12 2v4M10 4h4",
  play: "M4.5 3l8 5-8 5z",
  plugin: "M6 2v3M10 2v3M4 5h8v3a4 4 0 01-8 0zM8 12v2.5",
  pointer: "M4 2.5l8.5 5.5-4 1-2 4z",
  redo: "M10.5 3L13.5 6l-3 3M13.5 6H6.5a3.5 3.5 0 000 7H9",
  result: "M8 2a6 6 0 100 12A6 6 0 008 2M5.5 8.2l1.8 1.8 3.2-3.6",
  stop: "M4 4h8v8H4z",
  theme: "M8 2a6 6 0 100 12A6 6 0 008 2M8 2v12M8 5h5M8 8h6M8 11h5",
  trash: "M3 4.5h10M6.5 4.5v-2h3v2M4.5 4.5l.5 9h6l.5-9",
  undo: "M5.5 3L2.5 6l3 3M2.5 6h7a3.5 3.5 0 010 7H7",
  warning: "M8 2.5l6 11H2zM8 6.5v3.3M8 11.7v.1",
  zoomIn: "M7 2.5a4.5 4.5 0 100 9 4.5 4.5 0 000-9M10.3 10.3L14 14M5 7h4M7 5v4",
  zoomOut: "M7 2.5a4.5 4.5 0 100 9 4.5 4.5 0 000-9M10.3 10.3L14 14M5 7h4",
};

/** @typedef {keyof typeof PATHS} IconName */

const SVG = "http://www.w3.org/2000/svg";

/** @param {IconName} name */
export function icon(name) {
  const image = document.createElementNS(SVG, "svg");
  image.setAttribute("viewBox", "0 0 16 16");
  image.setAttribute("class", `icon icon-${name}`);
  image.setAttribute("aria-hidden", "true");
  image.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", PATHS[name]);
  return image;
}
