/** @import { Workbench } from "../core/workbench.js" */
import { isOver } from "../core/server.js";
import { copyAsCommand } from "../dialogs/command.js";
import { generateNetwork, newNetwork } from "../dialogs/create.js";
import { exportShown } from "../dialogs/export.js";
import { openFiles } from "../dialogs/import.js";
import { button, iconButton } from "../ui/controls.js";
import { filePicker } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { menu } from "../ui/menu.js";
import { showShortcuts, stopLatest } from "./shortcuts.js";

/** @param {Workbench} workbench */
export function toolbar(workbench) {
  const { documents, runs, server } = workbench;
  const picker = filePicker("", (files) => openFiles(workbench, files));
  picker.id = "open-files";
  const solve = button("Solve", () => runs.start(), {
    icon: "play",
    class: "primary",
    title: "Ctrl+Enter",
  });
  const stop = button("Stop", () => stopLatest(workbench), {
    icon: "stop",
    class: "flat",
    title: "Stop the latest job (Ctrl+.)",
  });
  const save = button("Export…", () => exportShown(workbench), {
    icon: "download",
    class: "flat",
    title: "Alt+X",
  });
  const command = button("Copy as command", () => copyAsCommand(workbench), {
    icon: "command",
    class: "flat",
    title: "The same run for the command line",
  });
  documents.scene.watch((scene) =>
    [solve, save, command].forEach((each) => (each.disabled = !scene)),
  );
  server.jobs.watch((jobs) => (stop.disabled = jobs.every(isOver)));

  const theme = workbench.preferences.signal("theme", "system");
  const themes = [
    ["system", "As the system"],
    ["light", "Light"],
    ["dark", "Dark"],
  ];
  const themeButton = iconButton("theme", "Theme", () =>
    menu(
      themes.map(([key, label]) => [
        key === theme.value ? `${label} ✓` : label,
        () => (theme.value = key),
      ]),
      themeButton,
    ),
  );
  return h(
    "header",
    { class: "toolbar" },
    h("h1", {}, h("img", { src: "/icon.svg", alt: "" }), "Venation"),
    button("New…", () => newNetwork(workbench), {
      icon: "add",
      class: "flat",
      title: "Draw a network",
    }),
    button("Open…", () => picker.click(), { icon: "folder", class: "flat", title: "Ctrl+O" }),
    button("Generate…", () => generateNetwork(workbench), { icon: "generate", class: "flat" }),
    picker,
    h("hr"),
    solve,
    stop,
    h("hr"),
    save,
    command,
    h("span", { class: "spacer" }),
    themeButton,
    iconButton("help", "Keyboard shortcuts", showShortcuts, "F1"),
  );
}
