/** @import { View } from "../core/types.js" */
/** @import { Workbench } from "../core/workbench.js" */
import { empty, iconButton } from "../ui/controls.js";
import { fill, h, stepInList, uniqueId } from "../ui/dom.js";

/** @typedef {{view: View, tab: HTMLElement, panel: HTMLElement, mounted?: Promise<unknown>}} Slot */

/** @param {string | URL} url */
function loadStyles(url) {
  const link = h("link", { rel: "stylesheet", href: `${url}` });
  document.head.append(link);
  return new Promise((resolve) => (link.onload = link.onerror = () => resolve(link)));
}

/** A part of the window: a stack of views with their tabs. */
export class Area {
  /** @type {Slot[]} */
  #slots = [];
  /** @type {Slot | undefined} */
  #active;
  #workbench;
  #remembered;
  #tabs = h("div", { role: "tablist", onkeydown: (event) => this.#onKey(event) });

  /**
   * @param {string} name
   * @param {Workbench} workbench
   * @param {() => void} maximize
   */
  constructor(name, workbench, maximize) {
    this.#workbench = workbench;
    this.#remembered = workbench.preferences.signal(`tab ${name}`, "");
    this.#tabs.addEventListener("dblclick", maximize);
    const header = h(
      "header",
      {},
      this.#tabs,
      iconButton("maximize", "Maximize or restore", maximize, "Alt+M"),
    );
    this.element = h("section", { class: `area area-${name}` }, header);
    workbench.badges.onChange(() => this.#showBadges());
  }

  /**
   * Adds the views that are new, and drops those that are gone or replaced.
   * @param {View[]} views
   */
  setViews(views) {
    const old = this.#slots;
    this.#slots = views.map(
      (view) => old.find((slot) => slot.view.module === view.module) ?? this.#add(view),
    );
    for (const gone of old.filter((slot) => !this.#slots.includes(slot))) {
      gone.panel.remove();
      gone.mounted?.then((dispose) => typeof dispose === "function" && dispose());
    }
    fill(
      this.#tabs,
      this.#slots.map(({ tab }) => tab),
    );
    this.#showBadges();
    if (!this.#active || !this.#slots.includes(this.#active)) {
      this.#activate(
        this.#slots.find(({ view }) => view.id === this.#remembered.value) ?? this.#slots[0],
      );
    }
  }

  /** @param {View} view */
  #add(view) {
    const [tabId, panelId] = [uniqueId(), uniqueId()];
    const attributes = {
      id: tabId,
      role: "tab",
      "aria-controls": panelId,
      "aria-selected": false,
      tabindex: -1,
      "data-key": view.id,
      title: view.description,
    };
    const tab = h(
      "button",
      { ...attributes, onclick: () => this.show(view.id) },
      view.title,
      h("span", { class: "count" }),
    );
    const panel = h("div", {
      id: panelId,
      class: "view",
      role: "tabpanel",
      "aria-labelledby": tabId,
      "data-view": view.id,
      hidden: true,
    });
    this.element.append(panel);
    return { view, tab, panel };
  }

  #showBadges() {
    for (const { view, tab } of this.#slots) {
      /** @type {Element} */ (tab.lastChild).textContent =
        this.#workbench.badges.value[view.id] ?? "";
    }
  }

  /**
   * Brings a view forward, and says whether it is in this area.
   * @param {string} id
   */
  show(id) {
    const slot = this.#slots.find(({ view }) => view.id === id);
    if (slot) {
      this.#remembered.value = id;
      this.#activate(slot);
    }
    return slot !== undefined;
  }

  /** Puts the keyboard on the main part of the view in front, or else on its tab. */
  async focus() {
    const slot = this.#active;
    await slot?.mounted;
    const main = /** @type {HTMLElement | null | undefined} */ (
      slot?.panel.querySelector("[data-main]")
    );
    (main?.offsetParent ? main : slot?.tab)?.focus();
  }

  /** @param {Slot | undefined} active */
  #activate(active) {
    this.#active = active;
    for (const slot of this.#slots) {
      slot.tab.ariaSelected = `${slot === active}`;
      slot.tab.tabIndex = slot === active ? 0 : -1;
      slot.panel.hidden = slot !== active;
    }
    if (active) {
      active.mounted ??= this.#mount(active);
    }
  }

  /**
   * A view that fails takes no other down with it.
   * @param {Slot} slot
   */
  async #mount({ view, panel }) {
    try {
      const module = await import(view.module);
      if (module.styles) {
        await loadStyles(module.styles);
      }
      return await module.mount(panel, this.#workbench);
    } catch (error) {
      console.error(error);
      return fill(panel, empty(`The view ${view.title} could not start. ${error}`));
    }
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const key = event.key.replace("Right", "Down").replace("Left", "Up");
    const next =
      this.#slots[
        stepInList(
          key,
          this.#slots.findIndex((slot) => slot === this.#active),
          this.#slots.length,
        )
      ];
    if (next) {
      event.preventDefault();
      this.show(next.view.id);
      next.tab.focus();
    }
  }
}
