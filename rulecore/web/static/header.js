// The title bar, the banners under it and the status line.

import { change, download, save } from "./actions.js";
import { banners } from "./banners.js";
import { byId, fill, h } from "./dom.js";
import { draft } from "./draft.js";
import { openDesign, saveAs } from "./files.js";
import { statusText, verdictMark } from "./marks.js";
import { chooseBeginning } from "./new-design.js";
import { size } from "./proposals.js";
import { bookName, state } from "./store.js";

byId("undo").onclick = () => change("undo");
byId("redo").onclick = () => change("redo");
byId("save").onclick = save;
byId("size").onclick = size;
byId("file-actions").onclick = ({ target }) => {
  target.closest("details").open = false;
  ({ new: chooseBeginning, open: openDesign, "save-as": saveAs })[target.dataset.action]?.();
};
byId("downloads").onclick = ({ target }) => {
  target.closest("details").open = false;
  if (target.dataset.kind) download(target.dataset.kind);
};

function statusLine({ results, last_change }) {
  if (!results) return state.working || last_change;
  const { members, tally } = results.views[state.view] ?? results.views[""];
  const moved = members.filter((row) => row.was);
  const turned = (status) => moved.filter((r) => r.status === status && r.was.status !== status).length;
  const outcome = [
    `${moved.length} of ${members.length} moved`,
    ...["pass", "fail"].filter(turned).map((status) => `${turned(status)} newly ${status}ing`),
  ];
  const counts = Object.entries(tally).map(([status, n]) => `${n} ${statusText(status).toLowerCase()}`);
  return [
    h("span", { class: "result" },
      `${state.view ? bookName(state.view) : "Members"}: ${counts.join(", ") || "none"}`),
    h("span", { id: "last-change", class: "result" },
      last_change && `${last_change} — ${outcome.join(", ")}`),
    h("strong", {}, state.working),
  ];
}

/** Why no verdict may be shown, if there is a reason. */
function doubt() {
  if (state.lost || draft.unapplied().some((entry) => entry.status === "refused")) return "no-result";
  if (draft.isUnderWay() || state.drawn !== state.overview) return "calculating";
  return draft.unapplied().length ? "not-applied" : "";
}

function fileState(file) {
  if (draft.unapplied().length) return "a value is not applied";
  if (doubt() === "calculating") return "working…";
  return file.is_dirty ? "edited, not saved" : file.copy_path ? "installed example" : "saved";
}

/** This much follows every key that is pressed, ahead of the panes. */
function standing() {
  const { file, results } = state.drawn ?? {};
  const why = doubt();
  document.body.dataset.doubt = why;
  if (!file) return;
  fill(byId("file"), `${file.name} · ${fileState(file)}`);
  // The verdict is always that of all the books, whichever one is in view.
  fill(byId("verdict"), verdictMark(results && !why ? results.views[""] : { verdict: why || "no-result" }));
  byId("save").disabled = why === "no-result" || Boolean(file.conflict);
  for (const each of byId("downloads").children) each.disabled = why === "no-result";
}

draft.onchange = standing;

export const header = () => () => {
  const overview = state.drawn ?? {};
  const { file } = overview;
  standing();
  document.body.classList.toggle("is-working", Boolean(state.working));
  byId("tools").hidden = !file;
  fill(byId("banners"), banners(overview));
  fill(byId("status-line"), statusLine(overview));
  if (!file) return;
  document.title = `${file.is_dirty ? "• " : ""}${overview.name} – rulecore`;
  fill(byId("name"), overview.name);
  byId("file").title = file.path;
  for (const name of ["undo", "redo"]) {
    Object.assign(byId(name), { disabled: !overview[name], title: overview[name] });
  }
  byId("size").disabled = !overview.results;
  byId("save").textContent = file.copy_path ? "Save a copy" : "Save";
  byId("save").classList.toggle("primary", file.is_dirty);
};
