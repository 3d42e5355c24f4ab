// The small signs that all panes share. A status is always in words too, never in colour alone.

import { h, prose } from "./dom.js";
import { draw } from "./store.js";

export const statusText = (status) => (status === "fail" ? "FAIL" : status.replaceAll("-", " "));
export const memberText = ({ entity, member }) => `${entity} ${member}`.trim();
const PROVISIONAL = "Provisional: it rests on a rule that is unconfirmed";

export const provisionalMark = (isProvisional) =>
  isProvisional && h("abbr", { class: "provisional", title: PROVISIONAL }, "prov.");

export const statusMark = ({ status, provisional, reason }) =>
  h("span", { class: "standing", title: reason || null },
    h("span", { class: `status is-${status}` }, statusText(status)), " ", provisionalMark(provisional));

export const verdictMark = ({ verdict, provisional }) =>
  h("span", { class: `verdict is-${verdict}` }, statusText(verdict), provisional && ", provisional");

/** A figure that opens its derivation. */
export function figure(text, trace, band) {
  if (!text || !trace) return text;
  const onclick = (event) => {
    event.stopPropagation();
    draw({ trace });
  };
  const attributes = { "data-key": JSON.stringify(trace), title: "Show the derivation", onclick };
  return h("button", { ...attributes, class: band ? `figure band ${band}` : "figure" }, text);
}

export const utilisation = (row) => figure(row.utilisation || "–", row.trace, row.band);

const ARROWS = { worse: "▲ ", better: "▼ ", other: "" };

export const movement = ({ was }) =>
  was &&
  h("span", { class: `was ${was.trend}`, title: "Before the last change" },
    ARROWS[was.trend], `was ${was.utilisation || statusText(was.status)}`);

export const figureList = (figures) =>
  h("dl", { class: "figures" }, figures.map(({ title, text }) => h("div", {}, h("dt", {}, title), h("dd", {}, text))));

export const textTable = (headings, rows) =>
  h("table", { class: "rows" },
    h("thead", {}, h("tr", {}, headings.map((text) => h("th", {}, text)))),
    h("tbody", {}, rows.map((cells) => h("tr", {}, cells.map((text) => h("td", {}, prose(text)))))));

export const problemLines = (problems, withPlace = false) =>
  problems.map((problem) =>
    h("div", { class: "problem" },
      withPlace && h("div", { class: "faint" }, problem.place),
      prose(problem.message),
      problem.hint && ["; ", prose(problem.hint)],
      withPlace && problem.excerpt && h("pre", {}, problem.excerpt)));
