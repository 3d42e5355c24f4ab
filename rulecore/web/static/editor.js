// The tabs of inputs.

import { select } from "./actions.js";
import { addButtons } from "./adding.js";
import { card, itemList } from "./cards.js";
import { confirmRules } from "./confirming.js";
import { byId, fill, fold, h, prose } from "./dom.js";
import { finiteElements } from "./finite-elements.js";
import { memberText, problemLines, provisionalMark } from "./marks.js";
import { answer, bookName, draw, keyOf, state } from "./store.js";

// Each tab fetches its data, and returns a function that makes its content.

async function memberForm(member) {
  if (!member) return () => h("p", { class: "empty" }, "The design has none.");
  const { cards, layout, problems } = await answer("form", member);
  return () => (problems ? problemLines(problems) : cards.map((each) => card(each, layout)));
}

async function library() {
  const { members = [], adders, layout } = await answer("library");
  const wanted = state.libraryItem && keyOf(state.libraryItem);
  const chosen = members.find((each) => keyOf(each) === wanted) ?? members[0];
  const form = await memberForm(chosen);
  const onchange = ({ target }) => draw({ libraryItem: members[target.selectedIndex] });
  const picker = { class: "picker", "aria-label": "Laminate, section or material", "data-key": "picker" };
  return () => [
    h("div", { class: "adders" }, addButtons(adders, layout)),
    chosen && h("select", { ...picker, onchange },
      members.map((each) => h("option", { selected: each === chosen }, memberText(each)))),
    form(),
  ];
}

async function structure() {
  const { groups = [], layout } = await answer("structure");
  const group = ({ title, items, adders }) =>
    items[0]?.is_fixed
      ? card({ ...items[0], title }, layout)
      : h("section", { class: "card" }, h("h3", {}, title), itemList(items, { layout, subject: title }), addButtons(adders, layout));
  return () => groups.map(group);
}

async function report() {
  const { card: block, layout, problems } = await answer("title-block");
  if (problems) return () => problemLines(problems);
  const { books, results } = state.overview;
  const member = state.selected?.member;
  const book = (each) =>
    h("div", { class: "card-title" }, h("span", { class: "spread" }, each.name, " ", provisionalMark(results.views[each.label].provisional)),
      h("button", { class: "quiet", onclick: () => confirmRules(each) }, "List them…"));
  return () => [
    card(block, layout),
    h("section", { class: "card" }, h("h3", {}, "Rules to confirm"),
      h("p", { class: "caption" }, "A result is provisional until its unconfirmed rules are compared with the book."),
      books.filter((each) => each.is_on).map(book)),
    h("section", { class: "card" }, h("h3", {}, "Finite elements"),
      results.drawing && h("button", { class: "quiet", onclick: () => finiteElements() }, "The whole hull…"),
      member && h("button", { class: "quiet", onclick: () => finiteElements(member) }, `${member} alone…`)),
  ];
}

async function options() {
  const { cards, missing, layout, problems } = await answer("options");
  if (problems) return () => problemLines(problems);
  const lack = ({ title, of }) =>
    h("p", {}, prose(title), ": ", of.map((owner) =>
      h("button", { class: "quiet", onclick: () => select(owner) }, owner.member || owner.entity)));
  return () => [
    missing.length > 0 &&
      h("section", { class: "card" }, h("h3", {}, "Missing from the design"), missing.map(lack)),
    cards.map((each) => card(each, layout)),
    !cards.length && h("p", { class: "empty" }, "These books have no options."),
  ];
}

async function basis() {
  const { bases, problems } = await answer("bases");
  if (problems) return () => problemLines(problems);
  const shown = bases.filter((each) => ["", each.label].includes(state.view));
  const section = (label, { title, items }, position) =>
    fold(`basis ${label} ${title}`, `${title} (${items.length})`,
      () => h("ul", {}, items.map((item) => h("li", {}, prose(item)))), shown.length === 1 && position < 2);
  return () => shown.map(({ label, title, sections }) =>
    h("section", { class: "card" }, h("h3", {}, bookName(label)), h("p", { class: "caption" }, title),
      sections.map((each, i) => section(label, each, i))));
}

const TABS = {
  member: ["Member", () => memberForm(state.selected)],
  vessel: ["Vessel", () => memberForm({ entity: state.overview.results.root, member: "" })],
  structure: ["Structure", structure],
  library: ["Library", library],
  options: ["Options", options],
  basis: ["Basis", basis],
  report: ["Report", report],
};

let drawnSubject = "";

export async function editor() {
  const { results } = state.overview;
  if (!results) return () => {};
  const tabs = Object.entries(TABS).filter(([name]) => name !== "structure" || results.drawing);
  if (!tabs.some(([name]) => name === state.tab)) state.tab = "member";
  const content = await TABS[state.tab][1]();
  const badge = h("span", { class: "badge", title: "Missing inputs" }, `${results.missing}`);
  const tab = ([name, [text]]) =>
    h("button", {
      role: "tab",
      "aria-selected": String(name === state.tab),
      "data-key": name,
      onclick: () => draw({ tab: name }),
    }, text, name === "options" && results.missing > 0 && badge);
  return () => {
    fill(byId("tabs"), tabs.map(tab));
    fill(byId("form"), content());
    const subject = JSON.stringify([state.tab, { member: state.selected, library: state.libraryItem }[state.tab]]);
    if (subject !== drawnSubject) byId("form").scrollTop = 0;
    drawnSubject = subject;
  };
}
