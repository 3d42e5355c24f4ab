// What stands in for the results: the ways to begin, or the errors of the design.

import { byId, fill, h } from "./dom.js";
import { fieldRow } from "./field.js";
import { designButtons } from "./files.js";
import { problemLines } from "./marks.js";
import { beginnings } from "./new-design.js";
import { answer, state } from "./store.js";

function errors({ problems, to_mend, layout }) {
  const mending = (field) =>
    field ? fieldRow(field, { layout }) : h("p", { class: "caption" }, "Mend this in a text editor, and the page will follow.");
  return [
    h("h2", {}, "This design cannot be calculated yet"),
    h("p", {}, "Mend each value and press Enter. An empty field takes it out."),
    problems.map((problem, i) => h("div", { class: "fault" }, problemLines([problem], true), mending(to_mend[i]))),
  ];
}

export async function welcome() {
  const { overview } = state;
  let content = null;
  if (!overview.file) {
    const [folder, { examples }] = await Promise.all([answer("folder"), answer("examples")]);
    content = () => [
      h("h2", {}, "Start a design"), h("p", { class: "faint" }, folder.path),
      beginnings(folder), designButtons(folder.designs, examples),
    ];
  } else if (!overview.results) {
    content = () => errors(overview);
  }
  return () => {
    byId("welcome").hidden = !content;
    byId("bench").hidden = Boolean(content);
    fill(byId("welcome"), content?.());
  };
}
