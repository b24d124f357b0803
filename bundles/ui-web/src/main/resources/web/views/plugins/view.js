/** @import { Bundle, Contribution } from "../../core/types.js" */
/** @import { Workbench } from "../../core/workbench.js" */
import { api } from "../../core/api.js";
import { Signal, watchAll } from "../../core/signal.js";
import { installPlugin } from "../../dialogs/install.js";
import { badge, button, select, setChoices, table } from "../../ui/controls.js";
import { dialog, filePicker } from "../../ui/dialog.js";
import { fill, h } from "../../ui/dom.js";

export const styles = new URL("view.css", import.meta.url);

/** @param {Contribution} service */
const chip = ({ point, id, description }) =>
  h("span", { class: "chip", title: description }, h("span", { class: "muted" }, point), ` ${id}`);

/** @type {(bundle: Bundle, services: Contribution[], workbench: Workbench) => HTMLElement} */
function bundleRow(
  { name, version, description, state, problem, added, essential },
  services,
  { server },
) {
  const route = `plugins/${encodeURIComponent(name)}`;
  const verb = state === "active" ? "Stop" : "Start";
  const toggle = () => api.post(`${route}/${verb.toLowerCase()}`).then(() => server.refresh());
  const remove = () =>
    dialog({
      title: `Remove ${name}?`,
      content: [
        h(
          "p",
          {},
          added
            ? "Its services go, and so does its copy in the workspace."
            : "Its services go until the server is started again.",
        ),
      ],
      action: "Remove",
      submit: () => api.delete(route).then(() => server.refresh()),
    });
  const actions = [
    button(verb, toggle, {
      class: "link",
      "aria-label": `${verb} ${name}`,
      "data-key": `toggle ${name}`,
    }),
    button("Remove", remove, {
      class: "link",
      "aria-label": `Remove ${name}`,
      "data-key": `remove ${name}`,
    }),
  ];
  return h(
    "tr",
    { "data-bundle": name },
    h(
      "th",
      { scope: "row", title: description },
      name,
      " ",
      h("small", {}, added ? `${version}, added` : version),
    ),
    h("td", {}, badge(state)),
    h(
      "td",
      {},
      services.length > 0 ? services.map(chip) : h("small", { class: "summary" }, description),
      problem && h("p", { class: "alert" }, problem),
    ),
    h("td", {}, essential ? h("small", {}, "needed") : actions),
  );
}

/** @type {(element: HTMLElement, workbench: Workbench) => void} */
export function mount(element, workbench) {
  const { server } = workbench;
  const filter = new Signal("");
  /** @type {HTMLInputElement} */
  const search = h("input", {
    type: "search",
    placeholder: "Filter",
    "aria-label": "Filter the bundles",
    "data-main": true,
    oninput: () => (filter.value = search.value),
  });
  const picker = filePicker(".jar", async (files) => {
    for (const file of files) {
      await installPlugin(workbench, file);
    }
  });
  const backend = select(
    [],
    "",
    (id) =>
      api
        .put("eigen", { id })
        .finally(() => server.refresh().then(() => (backend.value = server.eigen.value))),
    {
      name: "backend",
      title: "Also for the runs under way, from their next eigenvalue on",
    },
  );
  const list = h("div", { class: "bundles" });
  const install = button("Install a jar…", () => picker.click(), { icon: "plugin" });
  element.append(
    h(
      "div",
      { class: "bar" },
      install,
      picker,
      search,
      h("span", { class: "spacer" }),
      h("label", {}, "Active eigen-backend", backend),
    ),
    list,
  );

  watchAll([server.catalog, server.eigen], () => {
    const ids = new Set([
      "auto",
      ...server.contributions("eigen").map(({ id }) => id),
      server.eigen.value,
    ]);
    setChoices(backend, [...ids], server.eigen.value);
  });
  watchAll([server.catalog, filter], () => {
    const { bundles, contributions } = server.catalog.value;
    const rank = (/** @type {Bundle} */ { added, essential }) => (added ? 0 : essential ? 2 : 1);
    const rows = bundles
      .toSorted((a, b) => rank(a) - rank(b) || a.name.localeCompare(b.name))
      .map((bundle) =>
        bundleRow(
          bundle,
          contributions.filter((service) => service.bundle === bundle.name),
          workbench,
        ),
      )
      .filter((row) => row.textContent?.toLowerCase().includes(filter.value.trim().toLowerCase()));
    fill(list, table(["Bundle", "State", "Services", ""], rows));
  });
}
