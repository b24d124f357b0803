/** @import { Preferences } from "../core/preferences.js" */
import { h } from "../ui/dom.js";

const LEAST = 120;

/**
 * The bar between two areas. It sets the CSS variable that sizes one of them.
 * @param {object} plan
 * @param {string} plan.name the area
 * @param {"x" | "y"} plan.axis
 * @param {1 | -1} plan.sign whether the area grows as the bar goes right or down
 * @param {HTMLElement} area
 * @param {Preferences} preferences
 */
export function sash({ name, axis, sign }, area, preferences) {
  const size = preferences.signal(`size ${name}`, 0);
  const current = () => (axis === "x" ? area.offsetWidth : area.offsetHeight);
  /** @param {number} pixels */
  const resize = (pixels) =>
    (size.value = Math.round(
      Math.max(LEAST, Math.min(pixels, 0.7 * (axis === "x" ? innerWidth : innerHeight))),
    ));
  let grip = 0;
  /** @type {HTMLElement} */
  const element = h("div", {
    class: `sash sash-${axis}`,
    role: "separator",
    tabindex: 0,
    "aria-label": `Resize the ${name.replace("-", " ")} area`,
    "aria-orientation": axis === "x" ? "vertical" : "horizontal",
    onfocus: () => (element.ariaValueNow = `${current()}`),
    ondblclick: () => (size.value = 0),
    onpointerdown(event) {
      element.setPointerCapture(event.pointerId);
      grip = current() - sign * event[axis];
    },
    onpointermove: (event) =>
      element.hasPointerCapture(event.pointerId) && resize(grip + sign * event[axis]),
    onkeydown(event) {
      if (event.key.startsWith("Arrow")) {
        event.preventDefault();
        element.ariaValueNow = `${resize(current() + sign * (/Right|Down/.test(event.key) ? 20 : -20))}`;
      }
    },
  });
  size.watch((pixels) =>
    document.body.style.setProperty(`--size-${name}`, pixels ? `${pixels}px` : null),
  );
  return element;
}
