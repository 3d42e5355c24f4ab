// A member's form: its fields, its ordered lists such as plies, and its options.

import { change, select } from "./actions.js";
import { askName, confirmed } from "./dialog.js";
import { fold, h } from "./dom.js";
import { fieldRow, sortedFields } from "./field.js";
import { draw } from "./store.js";

const expanded = new Set();
const isCount = (field) => field.name === "count";

const edit = (form, action, path, value = "") => change("edit", { action, path, value, layout: form.layout });
// The second half of a double click may land on the next member's button.
const action = (text, task, disabled = false) =>
  h("button", { class: "quiet", onclick: (event) => event.detail > 1 || task(), disabled }, text);

async function removeNamed(form, path, title) {
  if (await confirmed(`Remove ${title}?`, "Undo brings it back.", "Remove it")) edit(form, "remove", path);
}

async function copyNamed(form, path, name, entity) {
  const member = await askName(`Copy ${name} as`, `${name}-2`);
  if (!member) return;
  const problems = await edit(form, "copy", path, member);
  if (entity && !problems) select({ entity, member });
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
    action("Move up", () => edit(form, "move-down", above), position === 0),
    action("Move down", () => edit(form, "move-down", item.path), position === count - 1),
    action("Duplicate", () => (item.id ? copyNamed(form, item.path, item.id) : edit(form, "copy", item.path))),
    action("Add below", () => edit(form, "add", item.path)),
    action("Remove", () => edit(form, "remove", item.path)));
}

function itemRow(item, position, count, outer) {
  const form = { ...outer, isReadOnly: Boolean(item.read_only), fields: item.fields };
  const [stated, unstated] = sortedFields(item.fields.filter((field) => !isCount(field)), form);
  const isOpen = expanded.has(item.key) || !item.fields.some((field) => field.text);
  const boxes = [...stated, ...item.fields.filter(isCount)].map((field) => fieldRow(field, form, true));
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
      unstated.map((field) => fieldRow(field, form)), optionFolds(item, form)),
    item.cards?.map((inner) => card(inner, form.layout)),
    item.lists?.map((list) => itemList(list.items, form)),
    item.group && itemList(item.group, form));
}

const itemList = (items, form) =>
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

export function card(data, layout) {
  const form = { layout, isReadOnly: Boolean(data.read_only), subject: data.title, fields: data.fields };
  const listNote = (list) => list.items[0]?.read_only !== data.read_only && list.items[0]?.read_only;
  return h("section", { class: "card" },
    h("div", { class: "card-title" }, h("h3", {}, data.title),
      data.member && !form.isReadOnly && [
        action("Copy", () => copyNamed(form, data.path, data.member, data.entity)),
        action("Remove", () => removeNamed(form, data.path, data.title)),
      ]),
    data.note && h("p", { class: "caption" }, data.note),
    data.read_only && h("p", { class: "doubt" }, data.read_only),
    fieldList(data.key, data.fields, form),
    data.lists?.map((list) => [
      h("div", { class: "list-title" }, list.title.replaceAll("_", " ")),
      listNote(list) && h("p", { class: "doubt" }, listNote(list)),
      itemList(list.items, form),
    ]),
    data.cards?.map((inner) => card(inner, layout)),
    optionFolds(data, form));
}
