// What stands in for the results: the examples to pick from, or the errors of the design.

import { change } from "./actions.js";
import { byId, fill, h } from "./dom.js";
import { problemLines } from "./marks.js";
import { answer, state } from "./store.js";

function exampleCard({ id, name, rulesets }) {
  const onclick = () => {
    Object.assign(state, { isPicking: false, selected: null, trace: null, tab: "member" });
    change("example", { example: id });
  };
  const books = rulesets.length > 2 ? `${rulesets.length} rule books` : rulesets.join(", ");
  return h("button", { class: "example", onclick },
    h("strong", {}, name), h("code", {}, id), h("span", { class: "faint" }, books));
}

export async function welcome() {
  const { file, results, problems } = state.overview;
  let content = null;
  if (!file || state.isPicking) {
    content = [
      h("h2", {}, "Pick an example"),
      h("p", {}, "Try any change on it; saving makes a copy of your own. To open your own boat, run ",
        h("code", {}, "rulecore serve boat.yaml"), "."),
      h("div", { class: "examples" }, (await answer("examples")).examples.map(exampleCard)),
    ];
  } else if (!results) {
    content = [
      h("h2", {}, "This design cannot be calculated"),
      h("p", {}, "Mend it in a text editor, and the page will follow."),
      problemLines(problems, true),
    ];
  }
  return () => {
    byId("welcome").hidden = !content;
    byId("bench").hidden = Boolean(content);
    fill(byId("welcome"), content);
  };
}
