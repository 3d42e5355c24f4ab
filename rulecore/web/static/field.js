// One input. What is typed goes into the draft; the engine alone reads and judges it.

import { apply, discard } from "./actions.js";
import { h, isReplacing, prose } from "./dom.js";
import { draft } from "./draft.js";
import { problemLines } from "./marks.js";
import { solveFor } from "./proposals.js";
import { isBare, parted, withUnit } from "./units.js";

/** A text box with its unit, which is shown whenever it would be taken. */
export function unitBox(attributes, text, unit) {
  const input = h("input", { type: "text", value: text, spellcheck: "false", autocomplete: "off", ...attributes });
  const tag = h("i", { class: "unit" }, unit);
  const follow = () => {
    tag.hidden = Boolean(input.value.trim()) && !isBare(input.value);
    input.style.paddingRight = unit && !tag.hidden ? `${unit.length + 1}ch` : "";
  };
  input.addEventListener("input", follow);
  follow();
  return h("span", { class: "box" }, input, tag);
}

function textBox(field, held, enter) {
  // In a grid, a bare number takes its column's unit, even if it was begun in a form with another.
  const isAsTyped = held() && (!field.is_unit_fixed || held().unit === field.unit);
  const { text, unit } = isAsTyped ? held() : parted(held()?.value ?? field.text, field);
  const usual = parted(field.default ?? "", { ...field, unit, is_unit_fixed: true }).text;
  const onkeydown = (event) => {
    if (event.key === "Enter" && held()) apply(held());
    if (event.key !== "Escape" || !held()) return;
    event.stopPropagation();
    discard(held());
  };
  return unitBox({
    placeholder: usual,
    oninput: ({ target }) => enter(target, unit),
    // A field that is drawn away in mid-word stays in the draft, and a banner asks about it.
    onblur: () => !isReplacing() && held()?.status === "typed" && apply(held()),
    onkeydown,
  }, text, unit);
}

export function choiceBox(field, text, onchange) {
  const choices = [...new Set(["", ...field.choices, text])];
  const meaning = (choice) => (field.meanings?.[choice] && !field.is_unit_fixed ? `: ${field.meanings[choice]}` : "");
  const worded = (choice) => field.labels?.[choice] ?? choice + meaning(choice);
  const label = (choice) => worded(choice) || (field.default ? `${field.default} (default)` : field.blank ?? "not stated");
  return h("span", { class: "box" }, h("select", { onchange },
    choices.map((choice) => h("option", { value: choice, selected: choice === text }, label(choice)))));
}

const labelOf = (field, form) => [form.subject, field.title].filter(Boolean).join(", ");

/** `form` holds the layout that the paths belong to, whose they are, and whether they may be edited. */
export function fieldBox(field, form) {
  const { path } = field;
  const { layout } = form;
  const held = () => draft.at(path, layout);
  const label = labelOf(field, form);
  const enter = (control, unit = "") => {
    control.dataset.status = "typed";
    const text = control.value;
    return draft.type({ path, layout, label, text, unit, value: withUnit(text, unit) });
  };
  const box = field.choices?.length
    ? choiceBox(field, held()?.text ?? field.text, ({ target }) => apply(enter(target)))
    : textBox(field, held, enter);
  const control = box.firstChild;
  Object.assign(control.dataset, { key: path.join("/"), layout, status: held()?.status ?? "applied" });
  control.disabled = Boolean(form.isReadOnly);
  control.setAttribute("aria-label", label);
  control.setAttribute("aria-invalid", held()?.status === "refused");
  return box;
}

/** The engine names a field by its key, and the page by its label. */
export function inLabels(problems, fields = []) {
  const titles = new Map(fields.toReversed().map((field) => [field.name, field.title]));
  const worded = (text) => text.replace(/`(\w+)`/g, (all, name) => (titles.has(name) ? `“${titles.get(name)}”` : all));
  return problems.map((problem) => ({ ...problem, message: worded(problem.message) }));
}

export function fieldRow(field, form, isCompact = false) {
  const problems = draft.at(field.path, form.layout)?.problems;
  const clause = field.clause && `Clause ${field.clause}`;
  const about = [`${field.name}: ${field.title}`, field.expected, clause, field.note];
  const need = `A check needs this${field.choices?.length ? "" : `: ${field.expected}`}`;
  const messages = [
    problems && h("div", { class: "refused", role: "alert" }, problemLines(inLabels(problems, form.fields))),
    field.warnings.map((text) => h("div", { class: "doubt" }, prose(text))),
    field.is_missing && !isCompact && h("div", { class: "doubt" }, need),
  ];
  const classes = field.is_missing ? "field solvable is-missing" : "field solvable";
  const isSolvable = field.is_amount && field.text && !form.isReadOnly;
  const solve = (event) => {
    event.preventDefault();
    solveFor(field, labelOf(field, form));
  };
  const onkeydown = isSolvable ? (event) => event.key === "?" && solve(event) : null;
  return [
    h("label", { class: classes, title: about.filter(Boolean).join("\n"), onkeydown },
      h("span", {}, isCompact ? field.short ?? field.name.replaceAll("_", " ") : prose(field.title)), fieldBox(field, form),
      isSolvable && h("button", { class: "quiet solve", tabindex: -1, title: "Find the value that just passes (?)", onclick: solve }, "solve")),
    messages,
  ];
}

/** Those to show at once, and those that stay folded away while nothing is said of them. */
export function sortedFields(fields, form) {
  const matters = (field) => field.text || field.is_missing || field.is_usual || draft.at(field.path, form.layout);
  return [fields.filter(matters), fields.filter((field) => !matters(field))];
}
