/** @import { Workbench } from "../core/workbench.js" */
import { count } from "../core/format.js";
import { isOver } from "../core/server.js";
import { watchAll } from "../core/signal.js";
import { h } from "../ui/dom.js";

/**
 * The line at the foot of the window. It also keeps the window's title and the counts on tabs.
 * @param {Workbench} workbench
 */
export function statusBar(workbench) {
  const { documents, problems, runs, server } = workbench;
  const [file, size, activity, backend, root] = ["file", "size", "activity", "backend", "root"].map(
    (name) => h("span", { id: `status-${name}` }),
  );

  documents.scene.watch((scene) => {
    const network = scene?.network;
    file.textContent = network?.path ?? "No network is open";
    size.textContent = network
      ? `${count(network.nodes.id.length, "node")}, ${count(network.edges.source.length, "edge")}`
      : "";
    document.title = network ? `${network.path} – Venation` : "Venation";
  });
  watchAll([server.jobs, server.outage, documents.pending, runs.previewing, runs.awaited], () => {
    const active = server.jobs.value.filter((job) => !isOver(job) && !job.preview).length;
    const working = documents.pending.value + runs.awaited.value > 0 || runs.previewing.value;
    activity.textContent =
      server.outage.value ||
      (active ? `${count(active, "job")} under way` : working ? "Working…" : "");
    activity.className = server.outage.value ? "outage" : "";
    workbench.setBadge("progress", active ? `${active}` : "");
  });
  server.eigen.watch((id) => (backend.textContent = `Eigen-backend: ${id}`));
  server.files.watch((files) => {
    root.textContent = `Workspace: ${files.root.split(/[\\/]/).at(-1)}`;
    root.title = files.root;
  });
  problems.bySource.watch(() => workbench.setBadge("problems", `${problems.list().length || ""}`));
  return h(
    "footer",
    { class: "status-bar" },
    file,
    size,
    activity,
    h("span", { class: "spacer" }),
    backend,
    root,
  );
}
