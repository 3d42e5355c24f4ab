// The table of members, worst first, and its filter.

import { select } from "./actions.js";
import { byId, fill, h } from "./dom.js";
import { movement, statusMark, statusText, utilisation } from "./marks.js";
import { bookName, draw, keyOf, shownView, state } from "./store.js";

const KINDS = {
  all: () => true,
  fail: (row) => row.status === "fail",
  open: (row) => !["pass", "fail"].includes(row.status),
  moved: (row) => row.was,
};

byId("filter").oninput = byId("show").onchange = () => draw();
byId("compare").onclick = () => draw({ cover: "comparison" });
byId("open-grid").onclick = () => draw({ cover: "grid" });

export function isShown(row) {
  const words = byId("filter").value.toLowerCase().split(/\s+/);
  const text = [row.entity, row.member, row.check, row.title, row.ruleset, bookName(row.ruleset), statusText(row.status)].join(" ");
  return KINDS[byId("show").value](row) && words.every((word) => text.toLowerCase().includes(word));
}

export const memberName = (row) =>
  [h("button", { class: "member-name", "data-key": keyOf(row) }, row.member || row.entity),
    row.member && h("small", {}, row.entity)];

function memberRow(row, namesBook) {
  const isSelected = keyOf(row) === keyOf(state.selected);
  return h("tr", { class: isSelected ? "selected" : null, onclick: () => select(row) },
    h("td", {}, memberName(row)),
    h("td", { class: "check-name", title: row.reason || row.title }, row.check_and_case.replaceAll("_", " "),
      h("small", {}, namesBook ? bookName(row.ruleset) : row.clause)),
    h("td", { class: "right" }, utilisation(row), movement(row)),
    h("td", {}, statusMark(row)));
}

let revealed = null;

export const members = () => () => {
  const { results } = state.overview;
  if (!results) return;
  const rows = shownView().members.filter(isShown);
  const namesBook = !state.view && Object.keys(results.views).length > 2;
  const table = h("table", { class: "rows" },
    h("thead", {}, h("tr", {}, h("th", {}, "Member"), h("th", {}, "Governing check"),
      h("th", { class: "right", title: "Utilisation: demand over capacity" }, "Util."), h("th", {}, "Status"))),
    h("tbody", {}, rows.map((row) => memberRow(row, namesBook))));
  fill(byId("member-table"), rows.length ? table : h("p", { class: "empty" }, "No member to show. Add some in the Grid."));
  if (revealed !== state.selected) table.querySelector(".selected")?.scrollIntoView({ block: "nearest" });
  revealed = state.selected;
};
