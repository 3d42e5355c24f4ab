// The rules that a verdict rests on without a source, for someone who holds the book to tick.

import { noticed, problemsOf, tryChange, whenApplied } from "./actions.js";
import { ask } from "./api.js";
import { asked } from "./dialog.js";
import { fill, h, prose } from "./dom.js";
import { problemLines } from "./marks.js";
import { answersOf, question } from "./questions.js";

const KINDS = { book: "the book itself", other: "another source" };

const entryRow = ({ entry, about, rule, boxes }, position) =>
  h("section", { class: "to-confirm" },
    h("h3", {}, prose(about[0] ?? entry)),
    about.slice(1).map((line) => h("div", { class: "caption" }, prose(line))),
    h("pre", {}, rule),
    Object.entries(boxes).map(([box, words]) =>
      h("label", {}, h("input", { type: "checkbox", value: `${position} ${box}` }), ` ${words} `)));

export async function confirmRules({ label, name }) {
  if (await noticed(whenApplied(() => null))) return;
  const list = h("div", {}, h("p", {}, h("progress"), " Weighing the rules…"));
  const questions = [
    { name: "by", title: "Who has compared them" },
    { name: "source", title: "With what: its title, edition and date" },
    { name: "kind", title: "Which is", choices: Object.keys(KINDS), labels: KINDS, text: "book" },
  ].map(question);
  let revision = null;
  const submit = () => {
    const { by = "", source = "", kind } = answersOf(questions);
    const ticks = [...list.querySelectorAll(":checked")].map((box) => box.value);
    return tryChange("confirm", { ruleset: label, by, source, is_the_book: kind === "book", ticks, revision });
  };
  const note = "Tick a rule only if the book agrees with it. The list is written to a file beside the design, which " +
    "then uses it. Where the book differs, or a formula is blank, put it right in that file.";
  const content = [h("p", {}, note), questions.map(({ row }) => row), list];
  asked({ title: `Rules to confirm: ${name}`, content, verb: "Record the ticks", submit, isWide: true });
  const found = await ask("to-confirm", { ruleset: label }).catch((error) => ({ problems: problemsOf(error) }));
  revision = found.revision;
  if (found.problems) fill(list, problemLines(found.problems));
  else fill(list, found.entries.length ? found.entries.map(entryRow) : h("p", { class: "empty" }, "This design rests on none."));
}
