// Questions that need an answer before anything else happens.

import { byId, fill, h } from "./dom.js";

export function confirmed(title, content, verb) {
  const dialog = byId("dialog");
  const onkeydown = (event) => {
    if (event.key !== "Enter" || !event.target.matches("input")) return;
    event.preventDefault();
    dialog.close("yes");
  };
  fill(
    dialog,
    h("h2", {}, title),
    h("p", { onkeydown }, content),
    h(
      "div",
      { class: "buttons" },
      h("button", { onclick: () => dialog.close("") }, "Cancel"),
      h("button", { class: "primary", onclick: () => dialog.close("yes") }, verb),
    ),
  );
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => resolve(dialog.returnValue === "yes"), { once: true });
  });
}

/** The name that was typed, or an empty text if the user gave up. */
export async function askName(title, suggestion) {
  const input = h("input", { type: "text", value: suggestion, "aria-label": "Name of the copy" });
  return (await confirmed(title, input, "Copy")) ? input.value.trim() : "";
}
