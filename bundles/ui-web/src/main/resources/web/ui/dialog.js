/** @import { Child } from "./dom.js" */
import { button } from "./controls.js";
import { h, uniqueId } from "./dom.js";

/**
 * @typedef {object} DialogPlan
 * @property {string} title
 * @property {Child[]} content
 * @property {string} [action] the label of the main button; without it the dialog only informs
 * @property {() => unknown} [submit] an error that it throws is shown, and the dialog stays
 * @property {string} [error] an error to show from the start
 * @property {boolean} [wide]
 */

/**
 * Shows a modal dialog.
 * @param {DialogPlan} plan
 * @returns {Promise<boolean>} whether its action was carried out
 */
export function dialog({ title, content, action, submit, error = "", wide = false }) {
  const view = document.activeElement?.closest(".view");
  const heading = h("h2", { id: uniqueId() }, title);
  const alert = h("p", { class: "alert", role: "alert" }, error);
  const main = h("button", { class: "primary" }, action ?? "Close");
  const cancel = action && button("Cancel", () => element.close());
  const form = h(
    "form",
    { onsubmit },
    heading,
    alert,
    h("div", { class: "dialog-body" }, content),
    h("footer", {}, cancel, main),
  );
  /** @type {HTMLDialogElement} */
  const element = h("dialog", { class: wide ? "wide" : null, "aria-labelledby": heading.id }, form);

  /** @param {Event} event */
  async function onsubmit(event) {
    event.preventDefault();
    if (form.ariaBusy === "true") {
      return;
    }
    form.ariaBusy = "true";
    try {
      await submit?.();
      element.close("done");
    } catch (failure) {
      alert.textContent = /** @type {Error} */ (failure).message;
    } finally {
      form.ariaBusy = "false";
    }
  }

  document.body.append(element);
  element.showModal();
  /** @type {HTMLElement} */ (form.querySelector("input, select, textarea") ?? main).focus();
  return new Promise((resolve) =>
    element.addEventListener("close", () => {
      element.remove();
      if (document.activeElement === document.body) {
        // What had the keyboard was redrawn or removed meanwhile.
        /** @type {HTMLElement | null | undefined} */ (view?.querySelector("[data-main]"))?.focus();
      }
      resolve(element.returnValue === "done");
    }),
  );
}

/**
 * Asks for a name.
 * @type {(title: string, action: string, value: string, submit: (name: string) => unknown) => Promise<boolean>}
 */
export function askName(title, action, value, submit) {
  const input = h("input", {
    id: uniqueId(),
    type: "text",
    name: "name",
    value,
    required: true,
    autocomplete: "off",
  });
  const content = [h("div", { class: "field" }, h("label", { for: input.id }, "Name"), input)];
  const closed = dialog({ title, action, content, submit: () => submit(input.value) });
  input.select();
  return closed;
}

/**
 * Lets the user pick files from their disk.
 * @type {(accept: string, onPick: (files: File[]) => unknown) => HTMLInputElement}
 */
export function filePicker(accept, onPick) {
  const input = h("input", { type: "file", accept, multiple: true, hidden: true });
  input.addEventListener("change", () => {
    const files = [...(input.files ?? [])];
    input.value = "";
    onPick(files);
  });
  return input;
}
