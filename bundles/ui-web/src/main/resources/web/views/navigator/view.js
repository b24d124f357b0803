/** @import { Workbench } from "../../core/workbench.js" */
/** @import { Item } from "./items.js" */
import { watchAll } from "../../core/signal.js";
import { fill, h, stepInList } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";
import { menu } from "../../ui/menu.js";
import { groupsOf } from "./items.js";

export const styles = new URL("view.css", import.meta.url);

/** @type {(element: HTMLElement, workbench: Workbench) => void} */
export function mount(element, workbench) {
  const { documents, server } = workbench;
  const closed = workbench.preferences.signal("closed groups", ["Generators"]);
  const tree = element.appendChild(
    h("div", { class: "tree", role: "tree", "aria-label": "Navigator", onkeydown }),
  );
  /** @type {{item: Item, group: Item, row: HTMLElement}[]} */
  let rows = [];
  let cursor = "";
  let marked = "";

  /** @type {(group: Item, open: boolean) => void} */
  const setOpen = (group, open) =>
    (closed.value = [
      ...closed.value.filter((key) => key !== group.key),
      ...(open ? [] : [group.key]),
    ]);

  /** @param {string} key */
  function moveCursor(key) {
    cursor = key;
    const current =
      rows.find(({ item }) => item.key === key) ??
      rows.find(({ row }) => row.ariaSelected === "true") ??
      rows[0];
    for (const { row } of rows) {
      row.tabIndex = row === current.row ? 0 : -1;
      row.toggleAttribute("data-main", row === current.row);
    }
  }

  /** @type {(item: Item, group: Item, shown: string[]) => HTMLElement} */
  function rowOf(item, group, shown) {
    const isOpen = !closed.value.includes(item.key);
    /** @param {MouseEvent} event */
    const showMenu = (event) => {
      event.preventDefault();
      event.stopPropagation();
      row.focus();
      menu(item.actions ?? [], row, event.clientX > 0 ? event : undefined);
    };
    const row = h(
      "div",
      {
        role: "treeitem",
        "aria-level": item === group ? 1 : 2,
        "aria-expanded": item === group ? isOpen : null,
        "aria-selected": shown.includes(item.key),
        "data-key": item.key,
        "data-status": item.status,
        title: item.title,
        onclick: () => (item === group ? setOpen(group, !isOpen) : item.open?.()),
        onfocus: () => moveCursor(item.key),
        oncontextmenu: item.actions && showMenu,
      },
      icon(item.icon),
      h("span", { class: "tree-label" }, item.label),
      h("span", { class: "tree-detail" }, item.detail),
      item.actions &&
        h(
          "span",
          { class: "tree-more", title: "More actions (Shift+F10)", onclick: showMenu },
          icon("more"),
        ),
    );
    return row;
  }

  function render() {
    const scene = documents.scene.value;
    const shown = [scene?.network.path ?? "", scene?.design.path ?? ""];
    rows = groupsOf(workbench).flatMap(({ group, items }) =>
      [group, ...(closed.value.includes(group.key) ? [] : items)].map((item) => ({
        item,
        group,
        row: rowOf(item, group, shown),
      })),
    );
    const hadFocus = tree.contains(document.activeElement);
    moveCursor(cursor);
    fill(
      tree,
      rows.map(({ row }) => row),
    );
    if (hadFocus && !tree.contains(document.activeElement)) {
      rows[0].row.focus();
    }
    const latest = rows.findLast(({ item }) => shown.includes(item.key));
    if (latest && latest.item.key !== marked) {
      marked = latest.item.key;
      latest.row.scrollIntoView({ block: "nearest" });
    }
  }

  /** @param {KeyboardEvent} event */
  function onkeydown(event) {
    const index = rows.findIndex(({ row }) => row === event.target);
    const { item, group, row } = rows[index];
    /** @type {Record<string, (() => unknown) | undefined>} */
    const actions = {
      Enter: () => row.click(),
      " ": () => row.click(),
      ArrowRight: () => setOpen(group, true),
      ArrowLeft: () =>
        item === group
          ? setOpen(group, false)
          : rows.find((each) => each.item === group)?.row.focus(),
      F2: item.rename,
      Delete: item.remove,
      F10: () => item.actions && menu(item.actions, row),
    };
    const next = rows[stepInList(event.key, index, rows.length)];
    const action = next ? () => next.row.focus() : actions[event.key];
    if (action && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      action();
    }
  }

  watchAll([server.files, server.catalog, closed], render);
  let shownBefore = "";
  documents.scene.onChange((scene) => {
    const shown = `${scene?.network.path} ${scene?.design.path.replace(/^previews.*/, "")}`;
    if (shown !== shownBefore) {
      shownBefore = shown;
      render();
    }
  });
}
