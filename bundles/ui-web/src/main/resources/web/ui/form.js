/** @import { Option, Settings } from "../core/types.js" */
/** @import { Choice } from "./controls.js" */
import { labelOf } from "../core/format.js";
import { select } from "./controls.js";
import { h, uniqueId } from "./dom.js";

/**
 * @typedef {object} FieldStyle
 * @property {string} [name] the control's name; the option's key by default
 * @property {string} [unset] what an empty field stands for, if the option has no default
 * @property {Choice[]} [choices] makes it a list; paths need one
 * @property {boolean} [explained] whether the help stands under it, not just in its tooltip
 */

/** @param {Option} option */
function helpOf({ help, range, repeatable, type }) {
  const limits = range && type !== "duration" ? ` It is ${range}.` : "";
  return help + limits + (repeatable ? " Separate several by commas." : "");
}

/**
 * A labelled control, made from an option's descriptor. An empty text stands for the default.
 * @param {Option} option
 * @param {string} value
 * @param {(text: string) => unknown} onChange
 * @param {FieldStyle} style
 */
export function field(
  option,
  value,
  onChange,
  { name = option.key, unset = "", choices, explained } = {},
) {
  const id = uniqueId();
  const attributes = { id, name, "data-key": name, "aria-description": helpOf(option) };
  /** @param {string} text */
  const change = (text) => onChange(text === option.default ? "" : text);
  /** @type {HTMLInputElement | HTMLSelectElement} */
  let control;
  if (choices || option.type === "choice" || option.type === "path") {
    const listed = choices ?? option.choices;
    const all =
      option.default === null && !listed.some((choice) => choice[0] === "")
        ? [/** @type {Choice} */ (["", "–"]), ...listed]
        : listed;
    control = select(all, value || (option.default ?? ""), change, attributes);
  } else if (option.type === "boolean") {
    const box = h("input", {
      ...attributes,
      type: "checkbox",
      checked: (value || option.default) === "true",
    });
    box.addEventListener("change", () => change(`${box.checked}`));
    control = box;
  } else {
    const placeholder = option.default ?? unset;
    control = h("input", {
      ...attributes,
      type: "text",
      value,
      placeholder,
      autocomplete: "off",
      spellcheck: "false",
    });
    control.addEventListener("input", () => onChange(control.value));
  }
  const help = explained && h("small", {}, helpOf(option));
  return h(
    "div",
    { class: "field", title: explained ? null : helpOf(option) },
    h("label", { for: id }, labelOf(option.key)),
    control,
    help,
  );
}

/** Fields whose values are collected for one request. */
export class Form {
  /** @type {Record<string, string>} */
  #values;
  #choices;

  /**
   * @param {Record<string, string>} values
   * @param {(option: Option) => string[] | undefined} choices for options whose descriptors can't list them
   */
  constructor(values = {}, choices = () => undefined) {
    this.#values = { ...values };
    this.#choices = choices;
  }

  /** @param {Option[]} options */
  fields(options) {
    const controls = options.map((option) =>
      field(option, this.#values[option.key] ?? "", (text) => (this.#values[option.key] = text), {
        explained: true,
        choices: this.#choices(option),
      }),
    );
    return h("div", { class: "fields" }, controls);
  }

  /**
   * The values that were given for some options.
   * @param {Option[]} options
   * @returns {Settings}
   */
  settings(options) {
    const given = options.filter(({ key }) => this.#values[key]?.trim());
    return Object.fromEntries(
      given.map(({ key, repeatable }) => [
        key,
        repeatable ? this.#values[key].trim().split(/\s*,\s*/) : this.#values[key],
      ]),
    );
  }
}
