import { Workbench } from "./core/workbench.js";
import { acceptDrops } from "./shell/drop.js";
import { Layout } from "./shell/layout.js";
import { bindShortcuts } from "./shell/shortcuts.js";
import { statusBar } from "./shell/status-bar.js";
import { toolbar } from "./shell/toolbar.js";
import { h } from "./ui/dom.js";
import { followTheme } from "./ui/theme.js";
import { toasts } from "./ui/toasts.js";

async function start() {
  const workbench = await Workbench.connect();
  followTheme(workbench.preferences.signal("theme", "system"));
  const layout = new Layout(workbench);
  document.body.append(toolbar(workbench), layout.element, statusBar(workbench), toasts(workbench));
  bindShortcuts(workbench, layout);
  acceptDrops(workbench);
  // No action fails in silence, whichever view it belongs to.
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    workbench.problems.report(event.reason);
  });
  await workbench.documents.reopen();
}

start().catch((error) =>
  document.body.append(h("p", { class: "empty", role: "alert" }, error.message)),
);
