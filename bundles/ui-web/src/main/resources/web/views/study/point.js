/** @import { Signal } from "../../core/signal.js" */
/** @import { Study } from "../../core/types.js" */
/** @import { Workbench } from "../../core/workbench.js" */
import { api } from "../../core/api.js";
import { SYMBOLS } from "../../core/format.js";
import { tickets, watchAll } from "../../core/signal.js";
import { NetworkCanvas } from "../../draw/network-canvas.js";
import { badge, button } from "../../ui/controls.js";
import { fill, h } from "../../ui/dom.js";

/**
 * The network at one point of a study, with a slider that steps through the points.
 * @type {(workbench: Workbench, study: Signal<Study | null>, picked: Signal<number>) => HTMLElement}
 */
export function pointPanel(workbench, study, picked) {
  const canvas = new NetworkCanvas({ label: "The network at the chosen point" }).panOnDrag();
  const caption = h("div", { class: "point-caption" });
  const slider = h("input", { type: "range", name: "point", min: 0, "aria-label": "Point" });
  slider.addEventListener(
    "input",
    () => (picked.value = study.value?.points[slider.valueAsNumber].index ?? -1),
  );
  let path = "";
  const open = button("Open in the editor", () => workbench.open(path));
  const ticket = tickets();

  watchAll([study, picked], async () => {
    const { points = [], path: folder = "" } = study.value ?? {};
    const place = points.findIndex(({ index }) => index === picked.value);
    const point = points[place];
    const values = Object.entries(point?.values ?? {})
      .map(([key, text]) => `${SYMBOLS[key] ?? key} = ${text}`)
      .join(", ");
    Object.assign(slider, {
      max: points.length - 1,
      value: place,
      disabled: points.length < 2,
      ariaValueText: values,
    });
    fill(
      caption,
      point && [
        h("span", {}, values),
        badge(point.status),
        point.message && h("small", {}, point.message),
      ],
    );
    const wanted = point?.file ? `${folder}/${point.file}` : "";
    open.disabled = !wanted;
    if (wanted !== path) {
      const isSameStudy = path.startsWith(`${folder}/`) && canvas.scene !== null;
      const isLatest = ticket();
      path = wanted;
      const [network, design] = wanted
        ? await Promise.all([api.get("network", { path }), workbench.documents.design(path)])
        : [];
      if (isLatest()) {
        canvas.show(network && design ? { network, design } : null, !isSameStudy);
      }
    }
  });
  return h("div", { class: "point" }, canvas.element, caption, slider, open);
}
