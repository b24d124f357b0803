/** @import { Settings } from "../core/types.js" */
/** @import { Workbench } from "../core/workbench.js" */
import { api } from "../core/api.js";
import { fileName, withLabels } from "../core/format.js";
import { dialog } from "../ui/dialog.js";
import { h } from "../ui/dom.js";
import { Form } from "../ui/form.js";
import { installPlugin } from "./install.js";

/**
 * The options that name a service, with its extension point.
 * @type {Record<string, string>}
 */
const POINTS = { connect: "connector", format: "importer" };

/**
 * Takes in files from the user's disk. A single one is opened at once, and its options are asked
 * for only if that fails. Several are taken to belong together, like tables of edges and nodes.
 * @type {(workbench: Workbench, files: File[]) => Promise<void>}
 */
export async function openFiles(workbench, files) {
  const paths = [];
  for (const file of files) {
    if (/\.jar$/i.test(file.name)) {
      await installPlugin(workbench, file);
    } else {
      paths.push(
        (await api.post("uploads", file, { name: file.name.replace(/^\.+|[:\\]/g, "_") })).path,
      );
    }
  }
  await workbench.server.refresh();
  const nodes =
    paths.length === 2 ? paths.find((path) => /node|vert|point/i.test(fileName(path))) : undefined;
  const [path] = paths.filter((each) => each !== nodes);
  if (paths.length > 1) {
    await askImport(workbench, path, nodes ? { nodes } : {});
  } else if (path) {
    await importFile(workbench, path, {}).catch((error) =>
      askImport(workbench, path, {}, error.message),
    );
  }
}

/** @type {(workbench: Workbench, path: string, settings: Settings) => Promise<void>} */
async function importFile(workbench, path, settings) {
  try {
    const imported = await api.post("imports", { path, settings });
    await workbench.server.refresh();
    await workbench.open(imported.path, { notes: imported.notes });
    if (imported.notes.length > 0) {
      workbench.showView("problems");
    }
  } catch (error) {
    workbench.fail("import", error);
    throw error;
  }
}

/**
 * Asks how to read a file of the workspace, and reads it.
 * @param {Workbench} workbench
 * @param {string} path
 * @param {Record<string, string>} values
 */
export function askImport(workbench, path, values = {}, error = "") {
  const { catalog, files } = workbench.server;
  const others = files.value.imports.map((entry) => entry.path).filter((other) => other !== path);
  const form = new Form(values, ({ key, type }) =>
    type === "path"
      ? others
      : POINTS[key]
        ? workbench.server.contributions(POINTS[key]).map(({ id }) => id)
        : undefined,
  );
  const all = catalog.value.inputOptions;
  const importers = workbench.server.contributions("importer");
  /** @param {string} key */
  const owners = (key) =>
    importers.filter(({ options }) => options.some((option) => option.key === key));
  const groups = Map.groupBy(all, ({ key }) =>
    owners(key)
      .map(({ id }) => id)
      .join(", "),
  );
  const sections = [...groups].map(([ids, options]) => {
    const open =
      ids === "" || options.some(({ key }) => key in values || error.includes(`--${key}`));
    return h(
      "details",
      { open },
      h("summary", {}, ids ? `For the format ${ids}` : "For every format"),
      form.fields(options),
    );
  });
  return dialog({
    title: `Import ${fileName(path)}`,
    wide: true,
    error: withLabels(error, all),
    content: sections,
    action: "Import",
    submit: () =>
      importFile(workbench, path, form.settings(all)).catch((failure) => {
        throw new Error(withLabels(failure.message, all));
      }),
  });
}
