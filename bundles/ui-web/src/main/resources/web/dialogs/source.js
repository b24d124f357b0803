import { api } from "../core/api.js";
import { dialog } from "../ui/dialog.js";
import { h } from "../ui/dom.js";

/**
 * Shows a line of a file among its neighbours.
 * @type {(path: string, line: number, remark?: string) => Promise<void>}
 */
export async function showSource(path, line, remark = "") {
  /** @type {{first: number, lines: string[]}} */
  const { first, lines } = await api.get("lines", { path, line });
  const rows = lines.map((text, index) =>
    h(
      "div",
      { "aria-current": first + index === line ? "true" : null },
      h("span", {}, `${first + index}`),
      h("code", {}, text),
    ),
  );
  const listing = h(
    "div",
    { class: "source", tabindex: 0, role: "group", "aria-label": "Lines" },
    rows,
  );
  dialog({
    title: line > 0 ? `${path}, line ${line}` : path,
    wide: true,
    content: [remark && h("p", {}, remark), listing],
  });
  listing.focus();
  rows[line - first]?.scrollIntoView({ block: "center" });
}
