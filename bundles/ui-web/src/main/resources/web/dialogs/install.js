/** @import { Workbench } from "../core/workbench.js" */
import { api } from "../core/api.js";
import { dialog } from "../ui/dialog.js";
import { h } from "../ui/dom.js";

/**
 * Installs a jar, after a word of warning.
 * @type {(workbench: Workbench, file: File) => Promise<boolean>}
 */
export function installPlugin(workbench, file) {
  return dialog({
    title: `Install ${file.name}?`,
    content: [
      h(
        "p",
        {},
        "A plugin runs with all your rights on this machine, now and whenever this workspace is served. Install only what you trust.",
      ),
    ],
    action: "Install",
    async submit() {
      const bundle = await api.post("plugins", file, { name: file.name });
      await workbench.server.refresh();
      workbench.problems.message.value = {
        text: `${bundle.name} is installed. ${bundle.problem}`,
        error: bundle.problem !== "",
      };
    },
  });
}
