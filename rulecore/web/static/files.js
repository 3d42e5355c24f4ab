// Opening and saving designs, within the folder in which the workbench was started.

import { attempt, noticed, tryChange, whenApplied } from "./actions.js";
import { ask } from "./api.js";
import { askName, asked, confirmed } from "./dialog.js";
import { h } from "./dom.js";
import { draw, state } from "./store.js";

/** Whether another design may take the place of the one that is open. */
export async function mayLeave() {
  if (await noticed(whenApplied(() => null))) return false;
  const { file } = state.overview;
  return !file?.is_dirty || confirmed(`${file.name} is not saved`, "Its edits will be lost.", "Drop the edits");
}

export async function switchTo(name, body, tab = "member") {
  const problems = await tryChange(name, { ...body, may_drop: true });
  if (!problems) draw({ tab });
  return problems;
}

export function designButtons(designs, examples, before = () => true) {
  const opener = (name, body) => async () => (await before()) && noticed(switchTo(name, body));
  const books = (rulesets) => (rulesets.length > 2 ? `${rulesets.length} rule books` : rulesets.join(", "));
  return [
    h("h3", {}, "In this folder"),
    designs.length
      ? h("div", { class: "examples" }, designs.map((name) =>
          h("button", { class: "example", onclick: opener("open", { name }) }, h("strong", {}, name))))
      : h("p", { class: "faint" }, "No design yet."),
    h("h3", {}, "Examples"),
    h("div", { class: "examples" }, examples.map(({ id, name, rulesets }) =>
      h("button", { class: "example", onclick: opener("example", { example: id }) },
        h("strong", {}, name), h("small", {}, `${id} · ${books(rulesets)}`)))),
  ];
}

export async function openDesign() {
  const [{ designs }, { examples }] = await Promise.all([ask("folder"), ask("examples")]);
  let dialog;
  const before = () => (dialog.close(), mayLeave());
  const onopen = (opened) => (dialog = opened);
  asked({ title: "Open a design", content: designButtons(designs, examples, before), isWide: true, onopen });
}

export function saveAs() {
  const submit = (name) => whenApplied(() => attempt("save-as", { name, revision: state.overview.revision }));
  askName("Save as", state.overview.file.name.replace(/(\.[^.]*)?$/, "-2$1"), "Save", submit);
}
