// Every member under every book that is switched on.

import { select } from "./actions.js";
import { ask } from "./api.js";
import { byId, fill, h } from "./dom.js";
import { figure, movement, problemLines, provisionalMark, statusText, utilisation } from "./marks.js";
import { isShown, memberName } from "./members.js";
import { answer, bookName, draw, keyOf, state } from "./store.js";

const UTILISATION = { name: "", title: "Utilisation" };
let measureName = "";
let least = null; // shown only with the revision for which it was searched
let isSearching = false;

async function search() {
  isSearching = true;
  draw();
  try {
    least = await ask("least");
  } catch (error) {
    state.notice = error.problems ?? [{ message: error.message }];
  }
  isSearching = false;
  draw();
}

function standingCell(row) {
  if (!row) return "–";
  const isDecided = ["pass", "fail"].includes(row.status);
  const mark = isDecided ? utilisation(row) : figure(statusText(row.status), row.trace, row.band);
  const fails = row.status === "fail" && h("span", { class: "status is-fail" }, "FAIL ");
  return [mark, h("small", {}, fails, provisionalMark(row.provisional)), movement(row)];
}

const valueCell = (cell) =>
  cell?.text
    ? [h(cell.is_strictest ? "strong" : "span", {}, figure(cell.text, cell.trace), cell.is_strictest && " ★"),
        h("small", {}, provisionalMark(cell.provisional))]
    : "–";

function matrix(measure) {
  const { views } = state.overview.results;
  const labels = Object.keys(views).filter(Boolean);
  const cells = measure.cells ?? labels.flatMap((label) => views[label].members);
  const found = new Map(cells.map((cell) => [cell.ruleset + keyOf(cell), cell]));
  const known = new Set(views[""].members.map(keyOf));
  const others = new Map(cells.filter((cell) => !known.has(keyOf(cell))).map((cell) => [keyOf(cell), cell]));
  const members = [...others.values(), ...views[""].members.filter(isShown)];
  const row = (member) => {
    const own = labels.map((label) => found.get(label + keyOf(member)));
    return own.some(Boolean) && h("tr", {},
      h("td", { onclick: () => select(member) }, memberName(member)),
      own.map((cell) => h("td", { title: cell?.reason || cell?.title },
        measure.cells ? valueCell(cell) : standingCell(cell))));
  };
  const heading = (label) =>
    h("th", {}, bookName(label), h("small", {},
      h("span", { class: `status is-${views[label].verdict}` }, statusText(views[label].verdict))),
      h("small", {}, provisionalMark(views[label].provisional) || "\u00a0"));
  return [
    h("table", { class: "rows matrix" },
      h("thead", {}, h("tr", {}, h("th", {}, "Member"), labels.map(heading))),
      h("tbody", {}, members.map(row))),
    labels.length === 1 &&
      h("p", { class: "empty" }, "Switch on more under Rule books to set them side by side."),
  ];
}

function searchedContent(measure) {
  const isCurrent = least?.revision === state.overview.revision;
  const found = isCurrent && least.measures.find((each) => each.name === measure.name);
  const key =
    "★ the strictest book. A figure opens the check that sets it, worked for the scantlings as fitted.";
  if (found) return [h("p", { class: "caption" }, `${key} ${found.key}`), matrix(found)];
  return h("p", { class: "empty" }, "This search takes some seconds, so it does not follow each edit. ",
    h("button", { class: "primary", disabled: isSearching, onclick: search },
      isSearching ? "Searching…" : "Search"));
}

export async function comparison() {
  const pane = byId("comparison");
  if (state.cover !== "comparison" || !state.overview.results) return () => (pane.hidden = true);
  const { measures = [], searched = [], problems } = await answer("comparison");
  const all = [UTILISATION, ...measures, ...searched];
  const measure = all.find((each) => each.name === measureName) ?? UTILISATION;
  const onchange = ({ target }) => {
    measureName = target.value;
    draw();
  };
  const isFiltered = !state.overview.results.views[""].members.every(isShown);
  return () => {
    pane.hidden = false;
    fill(pane,
      h("div", { class: "toolbar" }, h("h2", {}, "Books side by side"),
        isFiltered && h("span", { class: "open" }, "The filter hides some members"),
        h("select", { "aria-label": "What to compare", "data-key": "measure", onchange },
          all.map((each) => h("option", { value: each.name, selected: each === measure }, each.title))),
        h("button", { onclick: () => draw({ cover: "" }) }, "Close")),
      h("div", { class: "scrolls" }, problems && problemLines(problems),
        searched.includes(measure) ? searchedContent(measure) : matrix(measure)));
  };
}
