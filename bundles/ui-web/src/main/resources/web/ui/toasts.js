/** @import { Workbench } from "../core/workbench.js" */
import { iconButton } from "./controls.js";
import { fill, h } from "./dom.js";
import { icon } from "./icons.js";

const SECONDS = { message: 5, error: 12 };

/**
 * The place where the latest message shows for a while.
 * @param {Workbench} workbench
 */
export function toasts({ problems }) {
  const element = h("div", { class: "toasts", role: "status" });
  let timer = 0;
  problems.message.onChange(({ text, error }) => {
    const dismiss = iconButton("close", "Dismiss", () => fill(element));
    fill(
      element,
      h("div", { class: "toast" }, icon(error ? "error" : "info"), h("span", {}, text), dismiss),
    );
    clearTimeout(timer);
    timer = setTimeout(() => fill(element), 1000 * (error ? SECONDS.error : SECONDS.message));
  });
  return element;
}
