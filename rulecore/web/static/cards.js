// A member's form: its picture, its fields, its ordered lists such as plies, and its options.

import { change, select, tryChange } from "./actions.js";
import { addButtons, moveButton } from "./adding.js";
import { askName, confirmed } from "./dialog.js";
import { fold, h } from "./dom.js";
import { fieldRow, sortedFields } from "./field.js";
import { figureList } from "./marks.js";
import { draw } from "./store.js";

const expanded = new Set();
const isCount = (field) => field.name === "count";

const edit = (form, action, path) => change("edit", { action, path, layout: form.layout });
// The second half of a double click may land on the next member's button.
const action = (text, task, disabled = false) =>
  h("button", { class: "quiet", onclick: (event) => event.detail > 1 || task(), disabled }, text);

async function removeNamed(form, path, title) {
  if (await confirmed(`Remove ${title}?`, "Undo brings it back.", "Remove it")) edit(form, "remove", path);
}

async function copyNamed({ layout }, { path, entity }, name) {
  const submit = (value) => tryChange("edit", { action: "copy", path, value, layout });
  const member = await askName(`Copy ${name} as`, `${name}-2`, "Copy", submit);
  if (member && entity) select({ entity, member });
}

async function rename({ layout }, { path, entity, member: old }) {
  const member = await askName(`Rename ${old}`, old, "Rename", (name) => tryChange("rename", { entity, path, name, layout }));
  if (member) select({ entity, member });
}

function fieldList(key, fields, form) {
  const [shown, folded] = sortedFields(fields, form);
  const rows = (list) => list.map((field) => fieldRow(field, form));
  const rest = folded.length > 0 && fold(`more ${key}`, `${folded.length} not stated`, () => rows(folded));
  return [rows(shown), rest];
}

function itemActions(item, position, count, form) {
  const above = [...item.path.slice(0, -1), position - 1];
  return h("div", { class: "actions" },
    count > 1 && [
      action("Move up", () => edit(form, "move-down", above), position === 0),
      action("Move down", () => edit(form, "move-down", item.path), position === count - 1),
    ],
    !item.is_line && [
      action("Duplicate", () => (item.id ? copyNamed(form, item, item.id) : edit(form, "copy", item.path))),
      action("Add below", () => edit(form, "add", item.path)),
    ],
    action("Remove", () => edit(form, "remove", item.path)));
}

function itemRow(item, position, count, outer) {
  const subject = `${outer.subject}, no. ${position + 1}`;
  const form = { ...outer, subject, isReadOnly: Boolean(item.read_only), fields: item.fields };
  const counts = item.is_line ? [] : item.fields.filter(isCount);
  const [stated, unstated] = sortedFields(item.fields.filter((field) => !counts.includes(field)), form);
  const isOpen = expanded.has(item.key) || !(item.is_line || item.fields.some((field) => field.text));
  const boxes = [...stated, ...counts].map((field) => fieldRow(field, form, true));
  const toggle = () => {
    if (!expanded.delete(item.key)) expanded.add(item.key);
    draw();
  };
  const more = h("button", {
    class: "quiet more",
    "aria-label": "More",
    "aria-expanded": String(isOpen),
    "data-key": item.key,
    onclick: toggle,
  }, "⋯");
  return h("li", { class: item.group ? "item group" : "item" },
    item.id && h("strong", {}, item.id),
    h("div", { class: "boxes" }, boxes.map(([box]) => box), more),
    boxes.map(([, messages]) => messages),
    isOpen && h("div", { class: "rest" },
      !form.isReadOnly && itemActions(item, position, count, form),
      unstated.map((field) => fieldRow(field, form)), optionFolds(item, form), addButtons(item.adders, form.layout)),
    item.cards?.map((inner) => card(inner, form.layout)),
    item.lists?.map((list) => h("div", { class: "item group" }, itemList(list.items, form))),
    item.group && itemList(item.group, form));
}

export const itemList = (items, form) =>
  h("ol", { class: "items" }, items.map((item, i) => itemRow(item, i, items.length, form)));

function optionFolds({ key, options = [] }, form) {
  const isStated = (book) => book.fields.some((field) => field.text);
  const bookFold = (book) =>
    fold(`options ${key} ${book.title}`, `Options for ${book.title}`,
      () => book.fields.map((field) => fieldRow(field, form)), isStated(book));
  const unstated = options.filter((book) => !isStated(book));
  return [
    options.filter(isStated).map(bookFold),
    unstated.length > 1
      ? fold(`options ${key}`, "Options, book by book", () => unstated.map(bookFold))
      : unstated.map(bookFold),
  ];
}

/** The report's own drawing, in which all text is escaped. */
const picture = ({ svg, figures, note }) =>
  h("div", { class: "picture" },
    svg && new DOMParser().parseFromString(svg, "image/svg+xml").documentElement,
    h("div", { class: "result" }, figureList(figures), h("p", { class: "caption" }, note)));

const keptElsewhere = (words, table, layout) => h("p", { class: "doubt" }, words, table && moveButton(table, layout));

export function card(data, layout) {
  const form = { layout, isReadOnly: Boolean(data.read_only), subject: data.title, fields: data.fields };
  const listNote = (list) => list.items[0]?.read_only !== data.read_only && list.items[0]?.read_only;
  return h("section", { class: "card" },
    h("div", { class: "card-title" }, h("h3", {}, data.title),
      data.member && !form.isReadOnly && [
        action("Rename", () => rename(form, data)),
        action("Copy", () => copyNamed(form, data, data.member)),
        action("Remove", () => removeNamed(form, data.path, data.title)),
      ]),
    data.note && h("p", { class: "caption" }, data.note),
    data.read_only && keptElsewhere(data.read_only, data.table, layout),
    data.picture && picture(data.picture),
    data.path?.[0] === "<generated>"
      ? [
          data.fields.filter((field) => field.is_missing).map((field) => fieldRow(field, form)),
          fold("measured", "As measured", () => data.fields.filter((field) => field.text).map((field) => fieldRow(field, form))),
        ]
      : fieldList(data.key, data.fields, form),
    data.lists?.map((list) => [
      h("div", { class: "list-title" }, list.title.replaceAll("_", " ")),
      listNote(list) && keptElsewhere(listNote(list), list.table, layout),
      itemList(list.items, form),
      !form.isReadOnly && !list.table && addButtons(list.adders, layout),
    ]),
    addButtons(data.adders, layout),
    data.cards?.map((inner) => card(inner, layout)),
    optionFolds(data, form));
}
