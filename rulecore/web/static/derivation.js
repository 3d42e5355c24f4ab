// A derivation, from the result down to the inputs. It stays open and follows each edit.

import { byId, fill, h, prose } from "./dom.js";
import { problemLines, statusMark, statusText } from "./marks.js";
import { answer, draw, state } from "./store.js";

const pane = byId("derivation");
let trail = []; // the scroll positions from which a symbol was followed
let folds = [];
let drawn = null;

/** The only markup that the page takes: the report's own, in which all text is escaped. */
function typeset(html) {
  const element = h("div", { class: "typeset" });
  element.innerHTML = html;
  return element;
}

/** Hundreds of steps may be folded away, so each fold is typeset only when it opens. */
function others(step) {
  const summary = h("summary", {}, `The same for ${step.others} more`);
  const details = h("details", { class: "others", ontoggle: () => details.open && unfold() }, summary);
  function unfold() {
    if (!summary.nextSibling) details.append(typeset(step.others_html));
    details.open = true;
  }
  folds.push({ html: step.others_html, unfold });
  return details;
}

function follow(event) {
  const link = event.target.closest("a[href^='#']");
  if (!link) return;
  event.preventDefault();
  const id = link.getAttribute("href").slice(1);
  folds.find(({ html }) => html.includes(`id="${id}"`))?.unfold();
  const target = byId(id)?.closest(".step, tr");
  if (!target) return;
  trail.push(pane.querySelector(".scrolls").scrollTop);
  byId("back").disabled = false;
  pane.querySelector(".followed")?.classList.remove("followed");
  target.classList.add("followed");
  target.scrollIntoView({ block: "center" });
}

function back() {
  pane.querySelector(".scrolls").scrollTop = trail.pop();
  byId("back").disabled = !trail.length;
}

const content = (found) => [
  h("p", { class: "outcome" },
    found.standing && h("span", { class: `band ${found.standing.band}` }, found.standing.utilisation || "–"),
    found.standing ? statusMark(found.standing) : h("strong", {}, found.value),
    !found.standing && found.status !== "ok" && h("span", { class: "open" }, statusText(found.status)),
    found.reason && h("span", {}, prose(found.reason)),
    found.evidence && h("span", { class: found.evidence === "unconfirmed" ? "open" : "faint" },
      `Weakest evidence behind it: ${found.evidence}`),
    h("span", { class: "faint" }, "Click a symbol to follow it.")),
  found.steps.map((step) => [typeset(step.html), step.others > 0 && others(step)]),
  found.inputs_html.trim() && [h("h3", {}, "Inputs"), typeset(found.inputs_html)],
];

export async function derivation() {
  const { trace } = state;
  const found = trace && state.overview.results && (await answer("derivation", trace));
  return () => {
    pane.hidden = !found;
    if (found === drawn) return;
    [drawn, trail, folds] = [found, [], []];
    if (!found) return fill(pane);
    fill(pane,
      h("div", { class: "toolbar" },
        h("h2", {}, prose(found.title ?? "No derivation"), " ", h("span", { class: "faint" }, found.subject)),
        h("button", { id: "back", disabled: true, onclick: back }, "Back"),
        h("button", { onclick: () => draw({ trace: null }) }, "Close")),
      h("div", { class: "with-outline", onclick: follow },
        found.outline?.length > 1 && h("nav", { "aria-label": "Outline" }, found.outline.map(({ anchor, title, value }) =>
          h("a", { href: `#${anchor}` }, h("span", {}, prose(title)), h("small", {}, value)))),
        h("div", { class: "scrolls", tabindex: 0 }, found.problems ? problemLines(found.problems) : content(found))));
  };
}
