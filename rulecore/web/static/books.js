// Switching rule books on and off, and choosing whose results are in view.

import { chooseBooks } from "./actions.js";
import { asked } from "./dialog.js";
import { byId, fill, h, prose } from "./dom.js";
import { draft } from "./draft.js";
import { provisionalMark, statusText } from "./marks.js";
import { draw, state } from "./store.js";

const switchedOn = () =>
  draft.books?.length ? draft.books : state.overview.books.filter((book) => book.is_on).map((book) => book.label);

function bookSwitch(book) {
  const on = switchedOn();
  const onchange = ({ target }) => {
    const others = switchedOn().filter((label) => label !== book.label);
    if (target.checked || others.length) chooseBooks(target.checked ? [...others, book.label] : others);
    else target.checked = true;
  };
  const box = h("input", { type: "checkbox", "data-key": book.label, checked: on.includes(book.label), onchange });
  box.disabled = box.checked && on.length === 1;
  const only = () => chooseBooks([book.label]);
  return h("div", { class: "book" },
    h("label", {}, box, h("span", {}, h("strong", {}, book.name), h("small", {}, book.title))),
    h("button", { class: "quiet", "aria-label": `Only ${book.name}`, onclick: only }, "only"));
}

function chip(view, text, { verdict, provisional }) {
  const attributes = { class: "chip", "data-key": `view ${view}`, onclick: () => draw({ view }) };
  return h("button", { ...attributes, "aria-pressed": String(state.view === view) },
    text, " ", h("span", { class: `status is-${verdict}` }, statusText(verdict)), " ",
    provisionalMark(provisional));
}

export const books = () => () => {
  const { file, books: all, results } = state.overview;
  byId("book-bar").hidden = !file;
  if (!file) return;
  const on = all.filter((book) => book.is_on);
  fill(byId("book-list"), all.map(bookSwitch));
  const chips = () =>
    on.length === 1
      ? chip("", on[0].name, results.views[""])
      : [
          chip("", `Worst of ${on.length} books`, results.views[""]),
          on.map(({ label, name }) => chip(label, name, results.views[label])),
        ];
  fill(byId("book-chips"), results && chips());
  const noted = on.filter((book) => book.notices.length && ["", book.label].includes(state.view));
  const lines = noted.map(({ name, notices }) => h("p", {}, h("strong", {}, `${name}. `), prose(notices.join(" "))));
  const onclick = () => asked({ title: "Notices of these editions", content: lines.map((line) => line.cloneNode(true)) });
  fill(byId("notices"), lines.length > 0 && h("button", { title: "Read it all", onclick }, lines));
};
