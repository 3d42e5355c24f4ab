// Sizing, and solving for a field. What they find is shown with its results, and waits to be accepted.

import { noticed, problemsOf, tryChange, whenApplied } from "./actions.js";
import { ask } from "./api.js";
import { asked } from "./dialog.js";
import { fill, h, prose } from "./dom.js";
import { figureList, problemLines, statusText, textTable, verdictMark } from "./marks.js";
import { state } from "./store.js";

function proposal(found, accept) {
  const { worst } = found;
  const counts = Object.entries(found.tally).map(([status, n]) => `${n} ${statusText(status).toLowerCase()}`);
  return h("section", { class: "proposal" },
    h("div", { class: "card-title" }, h("h3", {}, found.title), verdictMark(found),
      h("button", { class: "primary", onclick: accept }, "Accept")),
    h("p", {}, `With it, ${counts.join(", ")}.`, worst?.utilisation && ` The worst is ${worst.member}, at ${worst.utilisation}.`),
    found.figures && figureList(found.figures),
    found.changes && textTable(["What", "Now", "Sized", "Why"], found.changes),
    found.notes.map((note) => h("p", { class: "caption" }, prose(note))));
}

/** `scope` is a control whose change starts the search again. */
async function propose(title, question, query, scope) {
  if (await noticed(whenApplied(() => null))) return;
  const body = h("div");
  let [dialog, latest] = [null, 0];
  const refuse = (problems) => fill(body, h("div", { class: "refused" }, problemLines(problems)));
  const accepter = (id, revision) => async ({ target }) => {
    target.disabled = true;
    const problems = await tryChange("accept", { proposal: id, revision });
    problems ? refuse(problems) : dialog.close();
  };
  async function search() {
    const mine = ++latest;
    fill(body, h("p", {}, h("progress"), " Searching. Nothing changes until you accept."));
    const found = await ask(question, query()).catch((error) => ({ problems: problemsOf(error) }));
    if (mine !== latest) return;
    if (found.problems) return refuse(found.problems);
    fill(body, found.proposals.map((each) => proposal(each, accepter(each.id, found.revision))),
      found.remarks.map((remark) => h("p", {}, prose(remark))));
  }
  scope?.addEventListener("change", search);
  asked({ title, content: [scope, body], isWide: question === "size", onopen: (opened) => (dialog = opened) });
  search();
}

export const size = () => propose("The lightest scantlings that pass", "size", () => ({}));

export function solveFor(field, label) {
  const { member } = state.selected ?? {};
  const scope = h("select", { "aria-label": "What must pass" },
    h("option", { value: "" }, "So that the whole design passes"),
    member && h("option", { value: member }, `So that ${member} passes`));
  propose(["Solve for ", prose(label)], "solve", () => ({ path: JSON.stringify(field.path), member: scope.value }), scope);
}
