/** @import { Workbench } from "../core/workbench.js" */
import { openFiles } from "../dialogs/import.js";

/**
 * Opens the files that are dropped anywhere on the window.
 * @param {Workbench} workbench
 */
export function acceptDrops(workbench) {
  const { classList } = document.body;
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) {
      event.preventDefault();
      classList.add("dropping");
    }
  });
  addEventListener("dragleave", (event) => event.relatedTarget || classList.remove("dropping"));
  addEventListener("drop", (event) => {
    classList.remove("dropping");
    if (event.dataTransfer?.files.length) {
      event.preventDefault();
      openFiles(workbench, [...event.dataTransfer.files]);
    }
  });
}
