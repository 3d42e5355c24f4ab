// All the members of one kind as a grid, to sort, to type in and to paste into.

import { change, select } from "./actions.js";
import { addButtons, moveButton } from "./adding.js";
import { byId, fill, h } from "./dom.js";
import { fieldBox } from "./field.js";
import { figure, statusMark, utilisation } from "./marks.js";
import { isShown } from "./members.js";
import { answer, draw, keyOf, shownView, state } from "./store.js";

const MOST_ROWS = 400;
const natural = new Intl.Collator("en", { numeric: true }).compare;
let entity = "";
let sorting = null; // {column, way}
let order = []; // it changes only when asked to, so that an edit never moves the row in hand

const heading = (column) => `${column.name.replaceAll("_", " ")}${column.unit ? ` [${column.unit}]` : ""}`;

/** Each row with its mark in the view, and the pressure under the book that the mark comes from. */
function rowsOf(grid) {
  const marks = new Map(shownView().members.map((row, rank) => [keyOf(row), { ...row, rank }]));
  const pressures = new Map(grid.pressures.map((cell) => [cell.ruleset + keyOf(cell), cell]));
  return grid.rows.map((row) => {
    const mark = marks.get(keyOf({ entity: grid.entity, member: row.member }));
    return { ...row, mark, pressure: mark && pressures.get(mark.ruleset + keyOf(mark)) };
  });
}

function sortBy(column, valueOf, rows) {
  const way = sorting?.column === column ? -sorting.way : 1;
  const compare = (a, b) => (typeof a === "number" && typeof b === "number" ? a - b : natural(`${a}`, `${b}`));
  sorting = { column, way };
  order = rows.toSorted((a, b) => way * compare(valueOf(a), valueOf(b))).map((row) => row.member);
  draw();
}

function headings(grid, rows) {
  const head = (text, valueOf, title) =>
    h("th", { title, "aria-sort": sorting?.column === text ? (sorting.way > 0 ? "ascending" : "descending") : null },
      h("button", { class: "quiet", "data-key": `sort ${text}`, onclick: () => sortBy(text, valueOf, rows) }, text));
  return h("tr", {},
    head("id", (row) => row.member),
    grid.columns.map((column, i) => head(heading(column), (row) => row.cells[i].order ?? row.cells[i].text, column.title)),
    grid.pressure_unit && head(`pressure [${grid.pressure_unit}]`, (row) => Number(row.pressure?.text ?? 0)),
    head("utilisation", (row) => Number(row.mark?.utilisation ?? 0)),
    head("status", (row) => row.mark?.rank ?? Infinity));
}

function gridRow(grid, row, layout) {
  const member = { entity: grid.entity, member: row.member };
  const cell = (column, i) => {
    const { text, is_nested } = row.cells[i];
    const field = { ...column, text, path: [...row.path, column.name], is_unit_fixed: true, blank: "–" };
    const shown = column.unit && text.endsWith(` ${column.unit}`) ? text.slice(0, -column.unit.length) : text;
    return row.read_only || is_nested
      ? h("td", { class: "fixed", title: row.read_only }, shown)
      : h("td", {}, fieldBox(field, { layout, subject: `${grid.entity} ${row.member}` }));
  };
  return h("tr", { class: state.selected && keyOf(member) === keyOf(state.selected) ? "selected" : null, "data-member": row.member },
    h("td", {}, h("button", { class: "member-name", "data-key": keyOf(member), onclick: () => select(member) }, row.member)),
    grid.columns.map(cell),
    grid.pressure_unit && h("td", { class: "right result" }, figure(row.pressure?.text, row.pressure?.trace) || "–"),
    h("td", { class: "right result" }, row.mark && utilisation(row.mark)),
    h("td", { class: "result" }, row.mark && statusMark(row.mark)));
}

/** Up, down and Enter go from row to row, as in a spreadsheet. Alt+Down opens a list. */
function moveByKey(event) {
  const way = { ArrowUp: -1, ArrowDown: 1, Enter: event.target.matches("input") && (event.shiftKey ? -1 : 1) }[event.key];
  const cell = event.target.closest("td");
  if (!way || !cell || event.altKey) return;
  event.preventDefault();
  const row = way > 0 ? cell.parentElement.nextElementSibling : cell.parentElement.previousElementSibling;
  const next = row?.cells[cell.cellIndex].querySelector("input, select, button");
  next?.focus();
  next?.select?.();
}

let pasteInto = null;

// A browser sends a paste to the page, not to the button or the list that has the focus.
addEventListener("paste", (event) => {
  const text = event.clipboardData.getData("text/plain");
  const focused = document.activeElement;
  const cell = focused.closest("#grid td");
  const isOwn = focused.matches("input") && (!cell || !/[\t\n]/.test(text.trim()));
  if (!pasteInto || isOwn || document.querySelector("dialog[open]")) return;
  event.preventDefault();
  const { grid, layout } = pasteInto;
  const ids = [];
  for (let row = cell?.parentElement; row; row = row.nextElementSibling) ids.push(row.dataset.member);
  const columns = ["id", ...grid.columns.map(heading)].slice(cell?.cellIndex ?? 0);
  change("paste", { entity: grid.entity, text, columns, ids, layout });
});

export async function grid() {
  const pane = byId("grid");
  const { grids, layout } = state.cover === "grid" && state.overview.results ? await answer("grids") : {};
  return () => {
    const shown = grids?.find((each) => each.entity === entity) ?? grids?.[0];
    pane.hidden = !shown;
    pasteInto = shown && { grid: shown, layout };
    if (!shown) return fill(pane);
    const place = new Map(order.map((member, i) => [member, i]));
    const all = rowsOf(shown).sort((a, b) => (place.get(a.member) ?? place.size) - (place.get(b.member) ?? place.size));
    const rows = all.filter((row) => !row.mark || isShown(row.mark)).slice(0, MOST_ROWS);
    const switchTo = (each) => () => draw(void ([entity, sorting, order] = [each.entity, null, []]));
    fill(pane,
      h("div", { class: "toolbar" },
        h("div", { class: "sheets" }, grids.map((each) =>
          h("button", { class: "quiet", "aria-pressed": String(each === shown), onclick: switchTo(each) }, each.title))),
        h("span", { class: "faint spread" }, "Paste rows from a spreadsheet: a new id adds a member."),
        rows.length < all.length && h("span", { class: "open" }, `${rows.length} of ${all.length} shown`),
        !shown.table && addButtons([shown.adder], layout),
        h("button", { onclick: () => draw({ cover: "" }) }, "Close")),
      shown.table && h("p", { class: "doubt" }, `Kept in ${shown.table.name}.`, moveButton(shown.table, layout)),
      h("div", { class: "scrolls" }, h("table", { class: "rows", onkeydown: moveByKey },
        h("thead", {}, headings(shown, all)), h("tbody", {}, rows.map((row) => gridRow(shown, row, layout))))));
  };
}
