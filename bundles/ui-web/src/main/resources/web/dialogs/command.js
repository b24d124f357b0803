/** @import { Workbench } from "../core/workbench.js" */
import { api } from "../core/api.js";
import { dialog } from "../ui/dialog.js";
import { h } from "../ui/dom.js";

/**
 * Copies the command line that does the same run, and shows it.
 * @param {Workbench} workbench
 * @param {object} request as for a job; the open network under the Properties by default
 */
export async function copyAsCommand({ documents, runs }, request = {}) {
  await documents.settled();
  const { command } = await api.post("command", {
    network: documents.scene.value?.network.path,
    settings: runs.settings(),
    ...request,
  });
  const copied = await navigator.clipboard.writeText(command).then(
    () => true,
    () => false,
  );
  const text = h("textarea", { readonly: true, rows: 5, "aria-label": "Command" }, command);
  const remark = copied
    ? "This is on the clipboard now."
    : "The browser refused the clipboard; copy it from here.";
  dialog({
    title: "The same run on the command line",
    content: [h("p", { class: "muted" }, remark), text],
  });
  text.select();
}
