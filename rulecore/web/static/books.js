// Switching rule books on and off, and choosing whose results are in view.

import { change } from "./actions.js";
import { byId, fill, h } from "./dom.js";
import { provisionalMark, statusText } from "./marks.js";
import { draw, state } from "./store.js";

function chooseTicked() {
  const labels = [...byId("book-list").querySelectorAll(":checked")].map((box) => box.value);
  change("books", { labels });
}

function bookSwitch(book, isLastOn) {
  const box = h("input", {
    type: "checkbox",
    value: book.label,
    "data-key": book.label,
    checked: book.is_on,
    disabled: book.is_on && isLastOn,
    onchange: chooseTicked,
  });
  const only = () => change("books", { labels: [book.label] });
  return h("div", { class: "book" },
    h("label", {}, box, h("span", {}, h("strong", {}, book.label), h("small", {}, book.title))),
    h("button", { class: "quiet", "aria-label": `Only ${book.label}`, onclick: only }, "only"));
}

function chip(view, text, { verdict, provisional }) {
  const attributes = { class: "chip", "data-key": `view ${view}`, onclick: () => draw({ view }) };
  return h("button", { ...attributes, "aria-pressed": String(state.view === view) },
    text, " ", h("span", { class: `status is-${verdict}` }, statusText(verdict)), " ",
    provisionalMark(provisional));
}

export const books = () => () => {
  const { file, books: all, results } = state.overview;
  byId("book-bar").hidden = !file || state.isPicking;
  if (!file) return;
  const on = all.filter((book) => book.is_on);
  fill(byId("book-list"), all.map((book) => bookSwitch(book, on.length === 1)));
  const chips = () =>
    on.length === 1
      ? [chip("", on[0].label, results.views[""]), h("span", { class: "faint" }, on[0].title)]
      : [
          chip("", `Worst of ${on.length} books`, results.views[""]),
          on.map(({ label }) => chip(label, label, results.views[label])),
        ];
  fill(byId("book-chips"), results && chips());
};
