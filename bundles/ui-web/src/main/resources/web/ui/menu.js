import { h, stepInList } from "./dom.js";

/** @typedef {[label: string, action: () => unknown] | false} MenuItem */

/**
 * Shows a menu under an element, or at a point.
 * @param {MenuItem[]} items
 * @param {Element} anchor
 * @param {{clientX: number, clientY: number}} [point]
 */
export function menu(items, anchor, point) {
  const origin = /** @type {HTMLElement | null} */ (document.activeElement);
  const buttons = items
    .filter((item) => item !== false)
    .map(([label, action]) =>
      h(
        "button",
        { role: "menuitem", class: "flat", tabindex: -1, onclick: () => close(action) },
        label,
      ),
    );
  const element = h("div", { class: "menu", role: "menu", onkeydown, onfocusout }, buttons);
  let open = true;

  /** @param {() => unknown} [action] */
  function close(action, refocus = true) {
    if (open) {
      open = false;
      element.remove();
      if (refocus) {
        origin?.focus();
      }
      return action?.();
    }
    return undefined;
  }

  /** @param {FocusEvent} event */
  function onfocusout(event) {
    if (!element.contains(/** @type {Node | null} */ (event.relatedTarget))) {
      close(undefined, false);
    }
  }

  /** @param {KeyboardEvent} event */
  function onkeydown(event) {
    const next = stepInList(
      event.key,
      buttons.findIndex((each) => each === event.target),
      buttons.length,
    );
    if (next >= 0) {
      event.preventDefault();
      buttons[next].focus();
    } else if (event.key === "Escape" || event.key === "Tab") {
      event.preventDefault();
      close();
    }
  }

  // Some browsers take the focus from a button that is pressed, which would close the menu.
  element.addEventListener("mousedown", (event) => event.preventDefault());
  document.body.append(element);
  const box = anchor.getBoundingClientRect();
  element.style.left = `${Math.min(point?.clientX ?? box.left, innerWidth - element.offsetWidth - 4)}px`;
  element.style.top = `${Math.min(point?.clientY ?? box.bottom, innerHeight - element.offsetHeight - 4)}px`;
  buttons[0]?.focus();
}
