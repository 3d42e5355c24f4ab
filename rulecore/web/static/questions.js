// The fields of a dialog. Unlike those of a form, they change nothing until it is submitted.

import { h, prose } from "./dom.js";
import { choiceBox, unitBox } from "./field.js";
import { withUnit } from "./units.js";

/** Gives its row, and a function that reads the answer with its unit. */
export function question(field) {
  const box = field.choices?.length
    ? choiceBox(field, field.text ?? "")
    : unitBox({ placeholder: field.default || null }, field.text ?? "", field.unit ?? "");
  const control = box.firstChild;
  control.name = field.name;
  const one = (text) => withUnit(text.trim(), field.unit);
  const read = () =>
    field.is_list && control.value.includes(";") ? control.value.split(";").map(one).filter(Boolean) : one(control.value);
  return { field, read, row: h("label", { class: "field" }, h("span", {}, prose(field.title)), box) };
}

/** Those that were given, by name. */
export const answersOf = (questions) =>
  Object.fromEntries(questions.map(({ field, read }) => [field.name, read()]).filter(([, answer]) => answer));
