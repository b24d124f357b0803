import { number } from "../../core/format.js";
import { fill, h, stepInList, uniqueId } from "../../ui/dom.js";

/** The height of a row and of the headings, as view.css has it. */
const ROW = 22;
const collator = new Intl.Collator("en", { numeric: true });

/** @typedef {{label: string, values: ArrayLike<string | number | null>, digits?: number}} Column */

/** @param {Column} column */
const isText = ({ values }) => typeof values[0] === "string" && !/^-?Infinity$/.test(values[0]);

/** A sortable table that makes elements only for the rows in sight. */
export class Grid {
  #events;
  #head = h("div", { class: "grid-head", role: "row", "aria-rowindex": 1 });
  #body = h("div", { class: "grid-body", role: "rowgroup" });
  #cursorId = uniqueId();
  /** @type {Column[]} */
  #columns = [];
  /** The rows that pass the filter, as they are sorted. */
  #order = /** @type {number[]} */ ([]);
  #selected = /** @type {Set<number>} */ (new Set());
  #sort = { label: "", sign: 1 };
  #filter = "";
  /** Places in the order: of the keyboard, and of the other end of a range. */
  #cursor = -1;
  #anchor = 0;

  /** @param {{onSelect(rows: number[]): void, onOpen(): void}} events */
  constructor(events) {
    this.#events = events;
    const attributes = {
      class: "grid",
      role: "grid",
      tabindex: 0,
      "aria-label": "Rows of the network",
      "aria-multiselectable": true,
      "aria-activedescendant": this.#cursorId,
      "data-main": true,
    };
    this.element = h(
      "div",
      { ...attributes, onscroll: () => this.#render(), onkeydown: (event) => this.#onKey(event) },
      this.#head,
      this.#body,
    );
    // Rows are replaced as they are selected, so the body listens and not they.
    this.#body.addEventListener("mousedown", (event) => {
      const place = Math.floor((event.clientY - this.#body.getBoundingClientRect().top) / ROW);
      event.preventDefault();
      this.element.focus();
      this.#choose(place, event.shiftKey, event.ctrlKey || event.metaKey);
      return event.detail === 2 && events.onOpen();
    });
    new ResizeObserver(() => this.#render()).observe(this.element);
  }

  /**
   * Gives the number of rows that pass the filter.
   * @type {(columns: Column[], filter: string) => number}
   */
  setColumns(columns, filter) {
    this.#columns = columns;
    this.#filter = filter;
    const wanted = filter.trim().toLowerCase();
    const texts = columns.filter(isText);
    const all = [...Array(columns[0]?.values.length ?? 0).keys()];
    this.#order = wanted
      ? all.filter((row) =>
          texts.some(({ values }) => `${values[row]}`.toLowerCase().includes(wanted)),
        )
      : all;
    const sorted = columns.find(({ label }) => label === this.#sort.label);
    if (sorted) {
      const { values } = sorted;
      /** @type {(a: number, b: number) => number} */
      const compare = isText(sorted)
        ? (a, b) => collator.compare(`${values[a]}`, `${values[b]}`)
        : (a, b) => Number(values[a]) - Number(values[b]);
      this.#order.sort((a, b) => this.#sort.sign * compare(a, b));
    }
    this.#cursor = Math.min(this.#cursor, this.#order.length - 1);
    this.element.ariaRowCount = `${this.#order.length + 1}`;
    this.#body.style.height = `${ROW * this.#order.length}px`;
    fill(
      this.#head,
      columns.map((column) => this.#heading(column)),
    );
    this.#render();
    return this.#order.length;
  }

  /** @type {(rows: number[], scroll: boolean) => void} */
  setSelection(rows, scroll) {
    this.#selected = new Set(rows);
    const place = scroll ? this.#order.indexOf(rows.at(-1) ?? -1) : -1;
    if (place >= 0) {
      this.#anchor = place;
      this.#goTo(place);
    }
    this.#render();
  }

  /** @param {Column} column */
  #heading(column) {
    const { label } = column;
    const sign = this.#sort.label === label ? this.#sort.sign : 0;
    const onclick = () => {
      this.#sort = sign < 0 ? { label: "", sign: 1 } : { label, sign: sign ? -1 : 1 };
      this.setColumns(this.#columns, this.#filter);
    };
    const attributes = {
      role: "columnheader",
      class: isText(column) ? null : "numeric",
      "aria-sort": ["descending", "none", "ascending"][sign + 1],
    };
    return h(
      "span",
      attributes,
      h(
        "button",
        { class: "flat", "data-key": label, title: "Sort", onclick },
        label + [" ↓", "", " ↑"][sign + 1],
      ),
    );
  }

  #render() {
    const first = Math.max(0, Math.floor(this.element.scrollTop / ROW) - 3);
    const rows = this.#order
      .slice(first, first + Math.ceil(this.element.clientHeight / ROW) + 6)
      .map((row, offset) => {
        const place = first + offset;
        const cells = this.#columns.map((column) =>
          isText(column)
            ? h("span", { role: "gridcell" }, `${column.values[row]}`)
            : h(
                "span",
                { role: "gridcell", class: "numeric" },
                number(Number(column.values[row] ?? NaN), column.digits),
              ),
        );
        const element = h(
          "div",
          {
            role: "row",
            id: place === this.#cursor ? this.#cursorId : null,
            "aria-rowindex": place + 2,
            "aria-selected": this.#selected.has(row),
          },
          cells,
        );
        element.style.top = `${ROW * place}px`;
        return element;
      });
    fill(this.#body, rows);
  }

  /** @param {number} place */
  #goTo(place) {
    const { element } = this;
    this.#cursor = place;
    element.scrollTop = Math.max(
      Math.min(element.scrollTop, ROW * place),
      ROW * (place + 2) - Math.max(element.clientHeight, 2 * ROW),
    );
  }

  /** @type {(place: number, range: boolean, toggle: boolean) => void} */
  #choose(place, range, toggle) {
    const row = this.#order[place];
    if (row === undefined) {
      return;
    }
    this.#goTo(place);
    this.#anchor = range ? this.#anchor : place;
    if (toggle) {
      this.#events.onSelect(
        this.#selected.delete(row) ? [...this.#selected] : [...this.#selected, row],
      );
    } else {
      this.#events.onSelect(
        this.#order.slice(Math.min(place, this.#anchor), Math.max(place, this.#anchor) + 1),
      );
    }
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const control = event.ctrlKey || event.metaKey;
    const place = stepInList(
      event.key,
      this.#cursor,
      this.#order.length,
      Math.floor(this.element.clientHeight / ROW) - 1,
    );
    if (event.target !== this.element) {
      return;
    } else if (place >= 0 && control) {
      this.#goTo(place);
      this.#render();
    } else if (place >= 0) {
      this.#choose(place, event.shiftKey, false);
    } else if (event.key === " ") {
      this.#choose(this.#cursor, false, true);
    } else if (event.key === "Enter" && !control) {
      this.#events.onOpen();
    } else {
      return;
    }
    event.preventDefault();
  }
}
