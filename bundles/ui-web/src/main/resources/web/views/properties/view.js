/** @import { Contribution, Option } from "../../core/types.js" */
/** @import { Workbench } from "../../core/workbench.js" */
/** @import { Choice } from "../../ui/controls.js" */
import { watchAll } from "../../core/signal.js";
import { fill, h } from "../../ui/dom.js";
import { field } from "../../ui/form.js";
import { muSlider } from "./mu-slider.js";

export const styles = new URL("view.css", import.meta.url);

/**
 * What an empty field stands for, where its option has no default to show.
 * @type {Record<string, string>}
 */
const UNSET = { "time-limit": "none", threads: "all cores" };
const PROBLEM = ["gamma", "nu", "min-fiedler", "mu"];
/** The options that choose a service; each key is also the name of its extension point. */
const CHOICES = ["functional", "optimizer", "eigen"];

/** @type {(element: HTMLElement, workbench: Workbench) => void} */
export function mount(element, workbench) {
  const { problems, runs, server } = workbench;
  const problem = h("div");
  const services = h("div", { class: "services" });
  const more = h("div");
  const onkeydown = (/** @type {KeyboardEvent} */ event) =>
    event.key === "Enter" &&
    !event.ctrlKey &&
    !event.metaKey &&
    event.target instanceof HTMLInputElement &&
    runs.start();
  const form = h(
    "div",
    { class: "properties", onkeydown },
    h("h3", {}, "Problem"),
    problem,
    muSlider(workbench),
    h("h3", {}, "Method"),
    services,
    h("h3", {}, "Run"),
    more,
  );
  element.append(form);

  /** @type {(option: Option, name?: string) => HTMLElement} */
  const fieldOf = (option, name = option.key) => {
    const choices =
      option.type === "path" ? server.files.value.imports.map(({ path }) => path) : undefined;
    return field(option, runs.values.value[name] ?? "", (text) => runs.set(name, text), {
      name,
      unset: UNSET[name],
      choices,
    });
  };

  /** @param {Contribution} service */
  const optionsOf = ({ id, options }) =>
    options.length > 0 &&
    h(
      "div",
      { class: "service-options", role: "group", "aria-label": `Options of ${id}` },
      options.map((option) => fieldOf(option, `${id}.${option.key}`)),
    );

  /** @param {string} id */
  const keysOf = (id) => Object.keys(runs.values.value).filter((key) => key.startsWith(`${id}.`));

  /**
   * The list of an extension point's services, with the options of the chosen one under it.
   * @param {Option} option
   */
  function choice(option) {
    const installed = server.contributions(option.key);
    const chosen = runs.values.value[option.key] ?? "";
    /** @type {Choice[]} */
    const choices = [[option.default ?? "", "auto"], ...installed.map(({ id }) => id)];
    if (chosen && !installed.some(({ id }) => id === chosen)) {
      choices.push([chosen, `${chosen} (not installed)`]);
    }
    /** @param {string} id */
    const choose = (id) => {
      installed.flatMap((service) => keysOf(service.id)).forEach((key) => runs.set(key, ""));
      runs.set(option.key, id);
    };
    const shown = installed.filter(({ id }) => id === chosen || keysOf(id).length > 0);
    return [
      field(option, chosen, choose, { choices }),
      ...shown.flatMap((service) => [
        h("small", {}, service.id === chosen ? service.description : `If ${service.id} is used:`),
        optionsOf(service),
      ]),
    ];
  }

  function render() {
    const options = server.catalog.value.runOptions;
    const among = (/** @type {string[]} */ keys) =>
      keys.flatMap((key) => options.filter((option) => option.key === key));
    fill(
      problem,
      among(PROBLEM).map((option) => fieldOf(option)),
    );
    fill(services, among(CHOICES).flatMap(choice));
    const rest = options.filter(({ key }) => ![...PROBLEM, ...CHOICES, "set"].includes(key));
    fill(
      more,
      rest.map((option) => fieldOf(option)),
      server.contributions("analysis").map(optionsOf),
    );
  }

  /** Typing and the slider change no more than texts, so the fields are kept and the caret with them. */
  function update() {
    for (const input of form.querySelectorAll("input[type=text]")) {
      const { name, value } = /** @type {HTMLInputElement} */ (input);
      const wanted = runs.values.value[name] ?? "";
      if (value.trim() !== wanted) {
        /** @type {HTMLInputElement} */ (input).value = wanted;
      }
    }
  }

  let chosenBefore = "";
  server.catalog.onChange(render);
  runs.values.watch((values) => {
    const chosen = CHOICES.map((key) => values[key]).join();
    const isEditing = form.contains(document.activeElement);
    (chosen === chosenBefore && isEditing ? update : render)();
    chosenBefore = chosen;
  });
  watchAll([problems.bySource], () => {
    const errors = (problems.bySource.value.run ?? []).filter(
      ({ severity }) => severity === "error",
    );
    for (const input of form.querySelectorAll("input")) {
      input.ariaInvalid = `${errors.some(({ text }) => text.startsWith(`${input.name.split(".").pop()} takes`))}`;
    }
  });
}
