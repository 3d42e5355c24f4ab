// The selected member's checks and values under each book.

import { byId, fill, fold, h, prose } from "./dom.js";
import {
  figure, memberText, movement, problemLines, provisionalMark, statusMark, utilisation,
} from "./marks.js";
import { answer, bookName, state } from "./store.js";

const valueMark = (value) => [figure(value.text, value.trace), " ", provisionalMark(value.provisional)];

function checkRow(check) {
  const side = (text) => h("td", { class: "right" }, figure(text, check.trace));
  return h("tr", {},
    h("td", {}, check.title, " ", h("span", { class: "faint clause" }, check.clause)),
    check.reason
      ? h("td", { colspan: 2, class: "faint" }, prose(check.reason))
      : [side(check.demand), side(check.capacity)],
    h("td", { class: "right" }, utilisation(check), movement(check)),
    h("td", {}, statusMark(check)));
}

function allValues(ruleset) {
  const body = h("tbody");
  const row = (value) =>
    h("tr", {}, h("td", {}, h("code", {}, value.name)),
      h("td", {}, prose(value.title), " ", h("span", { class: "faint" }, value.clause)),
      h("td", { class: "right" }, valueMark(value)));
  answer("values", { ...state.selected, ruleset }).then(
    (found) => fill(body, found.values?.map(row) ?? problemLines(found.problems)),
    () => {}, // The design has changed, and the pane is about to be drawn again.
  );
  return h("table", { class: "rows" }, body);
}

const bookContent = (book) => [
  book.checks.length
    ? h("table", { class: "rows" },
        h("thead", {}, h("tr", {}, h("th", {}, "Check and clause"),
          ["Demand", "Capacity", "Util."].map((text) => h("th", { class: "right" }, text)),
          h("th", {}, "Status"))),
        h("tbody", {}, book.checks.map(checkRow)))
    : h("p", { class: "empty" }, prose(book.reason)),
  h("div", { class: "key-values" }, book.values.map((value) =>
    h("span", {}, h("span", { class: "faint" }, value.title), " ", valueMark(value)))),
  fold(`values ${book.ruleset}`, "All values", () => allValues(book.ruleset)),
];

const bookFold = (book, position) =>
  fold(`book ${book.ruleset}`,
    [h("strong", {}, bookName(book.ruleset)), h("span", { class: "aside" }, statusMark(book), utilisation(book))],
    () => bookContent(book), position === 0);

export async function detail() {
  const { selected, view } = state;
  if (!state.overview.results || !selected) return () => fill(byId("detail"));
  const { books, problems } = await answer("member", { ...selected, view });
  return () =>
    fill(byId("detail"), h("div", { class: "toolbar" }, h("h2", {}, memberText(selected)),
      h("span", { class: "faint" }, "Click any figure for its derivation")),
      h("div", { class: "scrolls" },
        problems ? problemLines(problems) : books.length === 1 ? bookContent(books[0]) : books.map(bookFold)));
}
