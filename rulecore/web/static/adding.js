// Adding a member, a laminate, a ply or a line of the structure, and taking in a table.

import { change, select, tryChange } from "./actions.js";
import { asked, confirmed } from "./dialog.js";
import { h } from "./dom.js";
import { inLabels } from "./field.js";
import { answersOf, question } from "./questions.js";

/** `known` has the texts that a click on a drawing has already given. */
export async function add({ kind, path, fields, entity }, layout, known = {}) {
  const questions = fields.map((field) => question({ ...field, text: known[field.name] ?? field.text }));
  const inner = questions.filter(({ field }) => field.within);
  const next = questions.filter(({ field }) => field.is_next);
  const item = () => ({
    ...answersOf(questions.filter((each) => !inner.includes(each) && !next.includes(each))),
    ...(inner.length && { [inner[0].field.within]: [answersOf(inner)] }),
  });
  // Frames in a list are numbered after its name, so a suggested F1 would give F11 and F12.
  const named = (given) =>
    Array.isArray(given.x) && given.id === fields[0].text ? { ...given, id: given.id.replace(/\d+$/, "") } : given;
  const submit = async () => {
    const problems = await tryChange("add", { path, item: named(item()), next: answersOf(next), layout });
    return problems && inLabels(problems, fields);
  };
  const isAdded = await asked({ title: `Add ${kind}`, content: questions.map(({ row }) => row), verb: "Add", submit });
  if (isAdded && entity) select({ entity, member: item().id });
}

export const addButtons = (adders = [], layout) =>
  adders.map((adder) => h("button", { class: "add", onclick: () => add(adder, layout) }, `Add ${adder.kind}`));

export function moveButton({ path, name }, layout) {
  const why = `Its rows are written into the design, where the page can edit them. ${name} stays as it is, ` +
    "and is no longer read for them.";
  const onclick = async () =>
    (await confirmed(`Move ${name} into the design?`, why, "Move them")) && change("move-table", { path, layout });
  return h("button", { class: "quiet", onclick }, "Edit them here…");
}
