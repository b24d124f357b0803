/** @import { Entry } from "../../core/types.js" */
/** @import { Workbench } from "../../core/workbench.js" */
/** @import { IconName } from "../../ui/icons.js" */
/** @import { MenuItem } from "../../ui/menu.js" */
import { api } from "../../core/api.js";
import { fileName, parameters, stem } from "../../core/format.js";
import { generateNetwork } from "../../dialogs/create.js";
import { askImport } from "../../dialogs/import.js";
import { showSource } from "../../dialogs/source.js";
import { askName, dialog } from "../../ui/dialog.js";
import { h } from "../../ui/dom.js";

/**
 * @typedef {object} Item
 * @property {string} key
 * @property {string} label
 * @property {IconName} icon
 * @property {string} [detail]
 * @property {string} [title]
 * @property {string} [status]
 * @property {() => unknown} [open]
 * @property {() => unknown} [rename]
 * @property {() => unknown} [remove]
 * @property {MenuItem[]} [actions]
 */

/** @type {(workbench: Workbench, path: string) => Promise<boolean>} */
function rename(workbench, path) {
  const old = path.startsWith("studies/") ? fileName(path) : stem(path);
  return askName(`Rename ${fileName(path)}`, "Rename", old, async (name) => {
    if (name !== old) {
      const wasOpen = workbench.documents.scene.value?.network.path === path;
      const renamed = (await api.post("rename", { path, name })).path;
      if (wasOpen) {
        await workbench.documents.open(renamed, { keepSettings: true });
      }
      if (workbench.study.value === path) {
        workbench.study.value = renamed;
      }
      await workbench.server.refresh();
    }
  });
}

/** @type {(workbench: Workbench, path: string) => Promise<boolean>} */
function remove(workbench, path) {
  return dialog({
    title: `Delete ${fileName(path)}?`,
    content: [h("p", {}, `${path} will be deleted from the disk. This can't be undone.`)],
    action: "Delete",
    submit: () => api.delete("file", { path }).then(() => workbench.server.refresh()),
  });
}

/** @type {(workbench: Workbench, path: string, item: Partial<Item> & Pick<Item, "icon">) => Item} */
function fileItem(workbench, path, { open = () => workbench.open(path), actions = [], ...item }) {
  const isOwn = !path.startsWith("samples/");
  const changes = { rename: () => rename(workbench, path), remove: () => remove(workbench, path) };
  return {
    key: path,
    label: fileName(path).replace(/\.json$/, ""),
    title: path,
    open,
    ...(isOwn ? changes : {}),
    ...item,
    actions: [
      ["Open", open],
      ...actions,
      !path.startsWith("studies/") && ["Download", () => api.download("GET", "file", { path })],
      isOwn && ["Rename…", changes.rename],
      isOwn && ["Delete…", changes.remove],
    ],
  };
}

/** @type {(workbench: Workbench, entry: Entry) => Item} */
function runItem(workbench, { path, summary }) {
  const compare = () => {
    const shown = workbench.documents.scene.value?.design;
    workbench.compared.value = [shown?.result && shown.path !== path ? shown.path : "", path];
    workbench.showView("compare");
  };
  return fileItem(workbench, path, {
    icon:
      !summary?.status || ["stopped", "unbounded"].includes(summary.status) ? "warning" : "result",
    detail: summary?.problem && parameters(summary.problem),
    title: `${path}: ${summary?.status ?? "not a result"}`,
    status: summary?.status,
    actions: [["Compare…", compare]],
  });
}

/**
 * What the Navigator lists.
 * @param {Workbench} workbench
 * @returns {{group: Item, items: Item[]}[]}
 */
export function groupsOf(workbench) {
  const { samples, networks, imports, runs, studies } = workbench.server.files.value;
  /** @param {Entry[]} entries */
  const newestFirst = (entries) => entries.toSorted((a, b) => b.modified - a.modified);
  /** @param {string} path */
  const openStudy = (path) => {
    workbench.study.value = path;
    workbench.showView("study");
  };
  /** @type {Record<string, Item[]>} */
  const groups = {
    Samples: samples.map(({ path }) => fileItem(workbench, path, { icon: "network" })),
    Generators: workbench.server.contributions("generator").map(({ id, description }) => ({
      key: `generator ${id}`,
      label: id,
      icon: "generate",
      title: description,
      open: () => generateNetwork(workbench, id),
    })),
    Networks: networks.map(({ path }) =>
      fileItem(workbench, path, {
        icon: "network",
        actions: [["Import with options…", () => askImport(workbench, path)]],
      }),
    ),
    "Imported files": imports.map(({ path }) =>
      fileItem(workbench, path, {
        icon: "file",
        label: fileName(path),
        open: () => askImport(workbench, path),
        actions: [["Show as text", () => showSource(path, 0)]],
      }),
    ),
    Runs: newestFirst(runs).map((entry) => runItem(workbench, entry)),
    Studies: newestFirst(studies).map(({ path }) =>
      fileItem(workbench, path, { icon: "chart", open: () => openStudy(path) }),
    ),
  };
  return Object.entries(groups).map(([label, items]) => ({
    group: { key: label, label, icon: "chevron", detail: `${items.length}` },
    items,
  }));
}
