/** @import { Workbench } from "../core/workbench.js" */
/** @import { Layout } from "./layout.js" */
import { isOver } from "../core/server.js";
import { exportShown } from "../dialogs/export.js";
import { facts } from "../ui/controls.js";
import { dialog } from "../ui/dialog.js";
import { h, isTyping } from "../ui/dom.js";

/** The views that Alt with 1, 2, …, 9, 0 brings forward. */
const NUMBERED = [
  "navigator",
  "result",
  "editor",
  "study",
  "compare",
  "plugins",
  "properties",
  "progress",
  "table",
  "problems",
];

const HELP = {
  Anywhere: [
    ["Ctrl+Enter", "Solve"],
    ["Ctrl+.", "Stop the latest job"],
    ["Ctrl+O", "Open files"],
    ["Alt+X", "Export"],
    ["Ctrl+Z, Ctrl+Y", "Undo, redo"],
    ["F6, Shift+F6", "Next area, previous area"],
    ["Alt+1 … Alt+0", NUMBERED.map((id) => id[0].toUpperCase() + id.slice(1)).join(", ")],
    ["Alt+M", "Maximize or restore the area"],
  ],
  Editor: [
    ["Arrows, +, −, 0", "Pan, zoom in, zoom out, fit"],
    [". and ,", "Select the next or previous node"],
    ["> and <", "Select the next or previous edge"],
    ["Shift+Arrows", "Move the selected nodes"],
    ["N", "Add a node, joined to the selected ones"],
    ["E", "Join the two selected nodes"],
    ["Delete", "Delete the selection"],
    ["Enter, Esc", "Edit the selection, clear it"],
  ],
  Table: [
    ["Arrows, Shift+Arrows", "Select a row, or a range"],
    ["Ctrl+Arrows, Space", "Go to a row, add it to the selection"],
    ["Enter", "Show the selection in the editor"],
  ],
  Navigator: [
    ["Enter", "Open"],
    ["F2, Delete", "Rename, delete"],
    ["Shift+F10", "More actions"],
  ],
};

export function showShortcuts() {
  const sections = Object.entries(HELP).map(([title, rows]) =>
    h("section", {}, h("h3", {}, title), facts(rows.map(([keys, meaning]) => [keys, meaning]))),
  );
  return dialog({
    title: "Keyboard shortcuts",
    wide: true,
    content: [h("div", { class: "shortcuts" }, sections)],
  });
}

/** @param {Workbench} workbench */
export function stopLatest({ server }) {
  const job = server.jobs.value.findLast((each) => !isOver(each) && !each.stopping);
  return job && server.stop(job.id);
}

/**
 * Alt changes the character on some keyboards, so those shortcuts go by the key's place.
 * @param {KeyboardEvent} event
 */
function nameOf({ ctrlKey, metaKey, altKey, shiftKey, key, code }) {
  const base = altKey ? code.replace(/^(Key|Digit)/, "") : key;
  return `${ctrlKey || metaKey ? "ctrl+" : ""}${altKey ? "alt+" : ""}${shiftKey ? "shift+" : ""}${base}`.toLowerCase();
}

/** @type {(workbench: Workbench, layout: Layout) => void} */
export function bindShortcuts(workbench, layout) {
  const { documents } = workbench;
  /** @type {Record<string, (() => unknown) | undefined>} */
  const always = {
    "ctrl+enter": () => workbench.runs.start(),
    "ctrl+.": () => stopLatest(workbench),
    "ctrl+o": () => document.getElementById("open-files")?.click(),
    "ctrl+s": () => workbench.problems.say("Every edit and every run is saved as it is made."),
    "alt+x": () => exportShown(workbench),
    "alt+m": () => layout.maximize(),
    f1: showShortcuts,
    f6: () => layout.cycle(1),
    "shift+f6": () => layout.cycle(-1),
    ...Object.fromEntries(
      NUMBERED.map((id, index) => [`alt+${(index + 1) % 10}`, () => workbench.showView(id, true)]),
    ),
  };
  /** @type {typeof always} */
  const outsideText = {
    "ctrl+z": () => documents.step("undo"),
    "ctrl+y": () => documents.step("redo"),
    "ctrl+shift+z": () => documents.step("redo"),
  };
  addEventListener("keydown", (event) => {
    if (!event.key || document.querySelector("dialog[open]")) {
      return;
    }
    const action =
      always[nameOf(event)] ?? (isTyping(event.target) ? undefined : outsideText[nameOf(event)]);
    if (action) {
      event.preventDefault();
      action();
    }
  });
}
