/** @import { Network, Note, Selection } from "../../core/types.js" */
/** @import { Workbench } from "../../core/workbench.js" */
import { fileName, withLabels } from "../../core/format.js";
import { watchAll } from "../../core/signal.js";
import { askImport } from "../../dialogs/import.js";
import { showSource } from "../../dialogs/source.js";
import { button, empty } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";
import { icon } from "../../ui/icons.js";

export const styles = new URL("view.css", import.meta.url);

/**
 * The node or the edge that a note is about. Of an edge that was dropped, its ends are left.
 * @type {(network: Network, ids: string[]) => Selection}
 */
function locate({ nodes, edges }, ids) {
  const found = [...new Set(ids.map((id) => nodes.id.indexOf(id)))].filter((node) => node >= 0);
  const edge =
    found.length === 2
      ? edges.source.findIndex(
          (source, each) => found.includes(source) && found.includes(edges.target[each]),
        )
      : -1;
  return edge >= 0 ? { nodes: [], edges: [edge] } : { nodes: found, edges: [] };
}

/** @type {(element: HTMLElement, workbench: Workbench) => void} */
export function mount(element, workbench) {
  const { documents, problems } = workbench;
  const list = element.appendChild(
    h("div", {
      class: "problems",
      tabindex: 0,
      role: "group",
      "aria-label": "Problems",
      "data-main": true,
    }),
  );

  /** @param {Note & {source: string}} note */
  function links({ file, line, nodes, text, severity, source }) {
    const isOpen = source !== "import" || severity !== "error";
    const network = documents.scene.value?.network;
    const place = network && isOpen ? locate(network, nodes) : { nodes: [], edges: [] };
    const reveal = () => {
      workbench.showView("editor", true);
      documents.reveal(place);
    };
    const isReadable = /^(imports|networks|samples|runs)\//.test(file);
    /** @type {[label: string | false, action: () => unknown][]} */
    const all = [
      [place.edges.length > 0 && `edge ${nodes.join("–")}`, reveal],
      [
        place.nodes.length > 0 &&
          `node ${place.nodes.map((node) => network?.nodes.id[node]).join(", ")}`,
        reveal,
      ],
      [
        isReadable && source === "import" && fileName(file) + (line > 0 ? `:${line}` : ""),
        () => showSource(file, line, text),
      ],
      [
        isReadable && source !== "import" && line > 0 && `line ${line}`,
        () => showSource(file, line, text),
      ],
      [
        isOpen && text.includes("--balance") && "Balance the supplies",
        () => documents.edit({ op: "balance" }),
      ],
      [
        isReadable &&
          withLabels(text, workbench.server.catalog.value.inputOptions) !== text &&
          "Import with options…",
        () => askImport(workbench, file, {}, text),
      ],
    ];
    return all.map(([label, action]) => label && button(label, action, { class: "link" }));
  }

  watchAll([problems.bySource, documents.scene], () => {
    const { runOptions, inputOptions } = workbench.server.catalog.value;
    const rows = problems
      .list()
      .map((note) =>
        h(
          "div",
          { class: "problem", "data-status": note.severity },
          h("span", { role: "img", "aria-label": note.severity }, icon(note.severity)),
          h("p", {}, withLabels(note.text, [...runOptions, ...inputOptions])),
          h("div", {}, links(note)),
        ),
      );
    fill(list, rows.length > 0 ? rows : empty("No problems."));
  });
}
