/** @typedef {Node | string | false | null | undefined} Child */
/** @typedef {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} Attributes */

/**
 * Makes an element. Texts become text nodes, so nothing from a user's file is ever read as markup.
 * An attribute whose value is a function is a listener: `onclick`.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {(Child | Child[])[]} children
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(name.slice(2), value);
    } else if (name.startsWith("aria-") ? value != null : value != null && value !== false) {
      element.setAttribute(name, value === true && !name.startsWith("aria-") ? "" : `${value}`);
    }
  }
  element.append(...present(children));
  return element;
}

/** @param {(Child | Child[])[]} children */
const present = (children) => /** @type {(Node | string)[]} */ (children.flat().filter(Boolean));

/**
 * Replaces an element's content. If the focus was on something with a `data-key`, it goes to the
 * successor with the same key.
 * @param {Element} element
 * @param {(Child | Child[])[]} children
 */
export function fill(element, ...children) {
  const focused = document.activeElement;
  const key = element.contains(focused) ? focused?.getAttribute("data-key") : null;
  element.replaceChildren(...present(children));
  if (key) {
    /** @type {HTMLElement | null} */ (
      element.querySelector(`[data-key="${CSS.escape(key)}"]`)
    )?.focus({ preventScroll: true });
  }
}

let lastId = 0;

/** An id that no other element has. */
export const uniqueId = () => `element-${++lastId}`;

/**
 * Whether keys that are pressed on an element are text.
 * @param {EventTarget | null} target
 */
export const isTyping = (target) =>
  target instanceof HTMLTextAreaElement ||
  (target instanceof HTMLInputElement && ["text", "search"].includes(target.type));

/**
 * Where a key moves to in a list, or -1 if it is not a key that moves.
 * @param {string} key
 * @param {number} index
 * @param {number} length
 */
export function stepInList(key, index, length, page = 10) {
  /** @type {Record<string, number>} */
  const targets = {
    ArrowDown: index + 1,
    ArrowUp: index - 1,
    PageDown: index + page,
    PageUp: index - page,
    Home: 0,
    End: length - 1,
  };
  return key in targets && length > 0 ? Math.max(0, Math.min(length - 1, targets[key])) : -1;
}
