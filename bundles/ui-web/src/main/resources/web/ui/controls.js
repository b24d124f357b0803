/** @import { Attributes, Child } from "./dom.js" */
/** @import { IconName } from "./icons.js" */
import { fill, h } from "./dom.js";
import { icon } from "./icons.js";

/**
 * @param {string} label
 * @param {(event: MouseEvent) => unknown} onclick
 * @param {Attributes & {icon?: IconName}} more
 */
export function button(label, onclick, { icon: name, ...attributes } = {}) {
  return h(
    "button",
    { type: "button", "data-key": label, onclick, ...attributes },
    name && icon(name),
    label,
  );
}

/**
 * A button that shows an icon alone.
 * @param {IconName} name
 * @param {string} label
 * @param {(event: MouseEvent) => unknown} onclick
 */
export function iconButton(name, label, onclick, shortcut = "") {
  const title = shortcut ? `${label} (${shortcut})` : label;
  return h(
    "button",
    {
      type: "button",
      class: "flat square",
      "aria-label": label,
      "data-key": label,
      title,
      onclick,
    },
    icon(name),
  );
}

/** @typedef {string | [value: string, label: string]} Choice */

/**
 * @param {Choice[]} choices
 * @param {string} value
 * @param {(value: string) => unknown} onChange
 * @param {Attributes} attributes
 */
export function select(choices, value, onChange, attributes = {}) {
  /** @type {HTMLSelectElement} */
  const element = h("select", { ...attributes, onchange: () => onChange(element.value) });
  setChoices(element, choices, value);
  return element;
}

/** @type {(element: HTMLSelectElement, choices: Choice[], value: string) => void} */
export function setChoices(element, choices, value) {
  const pairs = choices.map((choice) => (typeof choice === "string" ? [choice, choice] : choice));
  fill(
    element,
    pairs.map(([key, label]) => h("option", { value: key }, label)),
  );
  element.value = value;
}

/**
 * A status or a state, coloured by what it means.
 * @param {string} word
 */
export const badge = (word) =>
  h("span", { class: "badge", "data-status": word }, word.replace("-", " "));

/**
 * What a view says while it has nothing to show.
 * @param {Child[]} children
 */
export const empty = (...children) => h("div", { class: "empty" }, children);

/**
 * Labels and their values.
 * @param {([label: string, value: Child, help?: string] | false | null | undefined)[]} rows
 */
export function facts(rows) {
  const cells = rows.flatMap((row) =>
    row ? [h("dt", { title: row[2] }, row[0]), h("dd", {}, row[1])] : [],
  );
  return h("dl", { class: "facts" }, cells);
}

/**
 * A table with a row of headings.
 * @type {(headings: string[], rows: HTMLElement[], attributes?: Attributes) => HTMLElement}
 */
export function table(headings, rows, attributes = {}) {
  const head = h(
    "tr",
    {},
    headings.map((heading) => h("th", { scope: "col" }, heading)),
  );
  return h("table", attributes, h("thead", {}, head), h("tbody", {}, rows));
}
