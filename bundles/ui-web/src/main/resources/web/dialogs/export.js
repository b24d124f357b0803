/** @import { Workbench } from "../core/workbench.js" */
import { api } from "../core/api.js";
import { stem } from "../core/format.js";
import { select } from "../ui/controls.js";
import { dialog } from "../ui/dialog.js";
import { fill, h, uniqueId } from "../ui/dom.js";
import { Form } from "../ui/form.js";

/**
 * Exports what the editor shows, in any installed format.
 * @param {Workbench} workbench
 */
export function exportShown(workbench) {
  const { documents, problems, server } = workbench;
  const scene = documents.scene.value;
  const formats = new Map(
    server
      .contributions("exporter")
      .flatMap((exporter) => (exporter.extensions ?? []).map((extension) => [extension, exporter])),
  );
  if (!scene || formats.size === 0) {
    return problems.say(scene ? "No exporter is installed." : "Open a network first.");
  }
  const { path, uncolored } = scene.design;
  const name = stem(path.startsWith("previews/") ? scene.network.path : path);
  const remembered = workbench.preferences.signal("format", "svg");
  let format = formats.has(remembered.value) ? remembered.value : [...formats.keys()][0];
  const form = new Form({ ...documents.figure.value, ...(uncolored ? { color: "" } : {}) });
  const options = () => formats.get(format)?.options ?? [];
  const rest = h("div");
  /** @param {string} extension */
  const choose = (extension) => {
    format = extension;
    fill(
      rest,
      h("p", { class: "muted" }, formats.get(format)?.description),
      form.fields(options()),
    );
  };
  choose(format);
  const choice = select([...formats.keys()].sort(), format, choose, {
    id: uniqueId(),
    name: "format",
  });
  return dialog({
    title: `Export ${name}`,
    content: [h("div", { class: "field" }, h("label", { for: choice.id }, "Format"), choice), rest],
    action: "Export",
    async submit() {
      remembered.value = format;
      problems.say(
        `Exported ${await api.download("POST", "export", {}, { path, name, format, settings: form.settings(options()) })}.`,
      );
    },
  });
}
