// Questions that need an answer before anything else happens.

import { h } from "./dom.js";
import { problemLines } from "./marks.js";

/** Shows a dialog, and gives whether it ended in its `verb`.
 *
 * `submit` may return problems; they are then shown, and the dialog stays open.
 */
export function asked({ title, content, verb, submit = () => null, isWide = false, onopen }) {
  const faults = h("div", { class: "faults", role: "alert" });
  const yes = verb && h("button", { class: "primary", onclick: finish }, verb);
  const no = h("button", { onclick: () => dialog.close("") }, verb ? "Cancel" : "Close");
  async function finish() {
    if (!yes || yes.disabled) return;
    yes.disabled = no.disabled = true;
    faults.replaceChildren();
    const problems = await submit();
    yes.disabled = no.disabled = false;
    if (problems) faults.append(h("div", { class: "refused" }, problemLines(problems)));
    else dialog.close("yes");
  }
  const onkeydown = (event) => {
    if (event.key !== "Enter" || !event.target.matches("input")) return;
    event.preventDefault();
    finish();
  };
  const oncancel = (event) => no.disabled && event.preventDefault();
  const dialog = h("dialog", { class: isWide ? "is-wide" : null, onkeydown, oncancel },
    h("h2", {}, title), h("div", { class: "dialog-body" }, content), faults, h("div", { class: "buttons" }, no, yes));
  document.body.append(dialog);
  dialog.showModal();
  onopen?.(dialog);
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    };
  });
}

export const confirmed = (title, content, verb) => asked({ title, content: h("p", {}, content), verb });

/** Gives the name once `submit` has taken it, or an empty text if the user gave up. */
export async function askName(title, suggestion, verb, submit) {
  const input = h("input", { type: "text", value: suggestion, "aria-label": "Name" });
  const name = () => input.value.trim();
  const onopen = () => input.select();
  return (await asked({ title, content: input, verb, onopen, submit: () => submit(name()) })) ? name() : "";
}
