/** @import { Option } from "../core/types.js" */
/** @import { Workbench } from "../core/workbench.js" */
import { api } from "../core/api.js";
import { askName, dialog } from "../ui/dialog.js";
import { fill, h } from "../ui/dom.js";
import { field, Form } from "../ui/form.js";

/** @type {(workbench: Workbench, route: string, request: object) => Promise<void>} */
async function create(workbench, route, request) {
  const { path } = await api.post(route, request);
  await workbench.server.refresh();
  await workbench.open(path);
}

/** @param {Workbench} workbench */
export function newNetwork(workbench) {
  return askName("New network", "Create", "network", (name) =>
    create(workbench, "networks", { name }),
  );
}

/** @type {(key: string, help: string, byDefault: string) => Option} */
const option = (key, help, byDefault) => ({
  key,
  help,
  default: byDefault,
  type: "text",
  choices: [],
  range: "",
  label: "",
  repeatable: false,
});

const COMMON = [
  option("size", "About how many nodes it has.", "200"),
  option("seed", "The same seed gives the same network.", "1"),
];

/** @param {Workbench} workbench */
export function generateNetwork(workbench, first = "leaf") {
  const generators = workbench.server.contributions("generator");
  let chosen = generators.find(({ id }) => id === first) ?? generators[0];
  if (!chosen) {
    return workbench.problems.say("No generator is installed.");
  }
  const form = new Form({ size: "200" });
  const rest = h("div");
  /** @param {string} id */
  const choose = (id) => {
    chosen = generators.find((each) => each.id === id) ?? chosen;
    fill(
      rest,
      h("p", { class: "muted" }, chosen.description),
      form.fields([...COMMON, ...chosen.options]),
    );
  };
  choose(chosen.id);
  const choice = field(option("generator", "", ""), chosen.id, choose, {
    choices: generators.map(({ id }) => id),
  });
  return dialog({
    title: "Generate a network",
    content: [choice, rest],
    action: "Generate",
    submit: () =>
      create(workbench, "generate", {
        generator: chosen.id,
        size: "200",
        ...form.settings(COMMON),
        settings: form.settings(chosen.options),
      }),
  });
}
