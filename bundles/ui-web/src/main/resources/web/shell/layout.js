/** @import { Workbench } from "../core/workbench.js" */
import { h } from "../ui/dom.js";
import { Area } from "./area.js";
import { sash } from "./sash.js";

const NAMES = ["left", "lower-left", "center", "bottom", "right"];

/** The five areas, filled with the views that are registered as services. */
export class Layout {
  #areas;

  /** @param {Workbench} workbench */
  constructor(workbench) {
    this.#areas = NAMES.map((name, index) => new Area(name, workbench, () => this.maximize(index)));
    const [left, lowerLeft, center, bottom, right] = this.#areas.map((area) => area.element);
    const { preferences } = workbench;
    const leftColumn = h(
      "div",
      { class: "column column-left" },
      left,
      sash({ name: "lower-left", axis: "y", sign: -1 }, lowerLeft, preferences),
      lowerLeft,
    );
    this.element = h(
      "main",
      {},
      leftColumn,
      sash({ name: "left", axis: "x", sign: 1 }, leftColumn, preferences),
      h(
        "div",
        { class: "column column-middle" },
        center,
        sash({ name: "bottom", axis: "y", sign: -1 }, bottom, preferences),
        bottom,
      ),
      sash({ name: "right", axis: "x", sign: -1 }, right, preferences),
      right,
    );
    workbench.server.catalog.watch(({ views }) => {
      const ordered = [...new Map(views.toReversed().map((view) => [view.id, view])).values()];
      ordered.sort((a, b) => a.order - b.order || a.id.localeCompare(b.id));
      this.#areas.forEach((area, index) =>
        area.setViews(ordered.filter((view) => view.area === NAMES[index])),
      );
    });
    workbench.raised.onChange(({ id, focus }) => {
      const area = this.#areas.find((each) => each.show(id));
      if (area && !area.element.classList.contains("maximized")) {
        this.maximize(-1);
      }
      if (focus) {
        area?.focus();
      }
    });
  }

  #focused() {
    return this.#areas.findIndex((area) => area.element.contains(document.activeElement));
  }

  /**
   * Gives an area the whole window, or gives it back.
   * @param {number} index the area with the keyboard by default; -1 restores the window
   */
  maximize(index = this.#focused()) {
    this.#areas.forEach(({ element }, each) =>
      element.classList.toggle(
        "maximized",
        each === index && !element.classList.contains("maximized"),
      ),
    );
  }

  /**
   * Moves the keyboard to the next area, or to the one before.
   * @param {1 | -1} step
   */
  cycle(step) {
    const from = this.#focused();
    this.maximize(-1);
    this.#areas.at(from < 0 ? 0 : (from + step) % NAMES.length)?.focus();
  }
}
