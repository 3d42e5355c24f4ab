// The shapes and labels of the members on a true hull, in whichever view.

import { select } from "./actions.js";
import { svg } from "./dom.js";
import { memberText, statusText } from "./marks.js";
import { isShown } from "./members.js";
import { keyOf, state } from "./store.js";

const CHARACTER = 5.6; // the width of one in a label

export const isSelected = (member) => state.selected && keyOf(member) === keyOf(state.selected);
export const range = (values) => [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
export const bounds = (points) => [0, 1].map((axis) => range(points.map((point) => point[axis])));

/** Of the members that share a shape, the worst. `rows` has the worst first. */
export function worstOf(rows) {
  const rank = new Map([...rows.keys()].map((key, position) => [key, position]));
  return (members) => rows.get(members.map(keyOf).filter((key) => rank.has(key)).sort((a, b) => rank.get(a) - rank.get(b))[0]);
}

export const summary = (row) =>
  [`${memberText(row)}:`, row.utilisation, statusText(row.status), row.provisional && "(provisional)"].filter(Boolean).join(" ");

export function memberShape({ kind, members }, points, row) {
  const tag = ["panel", "spot", "unplated"].includes(kind) ? "polygon" : "polyline";
  const outline = { points: points.join(" ") };
  if (!row) return svg(tag, { ...outline, class: `drawn is-${kind}` }, kind === "unplated" && svg("title", {}, "no plating"));
  const marks = [row.band, !isShown(row) && "is-filtered", members.some(isSelected) && "is-selected"].filter(Boolean).join(" ");
  return svg("g", { onclick: () => select(row), "data-member": row.member },
    svg("title", {}, summary(row)),
    kind === "stiffener" && svg(tag, { ...outline, class: `casing ${marks}` }),
    svg(tag, { ...outline, class: `${kind === "stiffener" ? "rib" : "shape"} ${marks}` }));
}

function centreAndArea(points) {
  let [area, x, y] = [0, 0, 0];
  points.forEach(([ax, ay], i) => {
    const [bx, by] = points[(i + 1) % points.length];
    const cross = ax * by - bx * ay;
    [area, x, y] = [area + cross / 2, x + (ax + bx) * cross, y + (ay + by) * cross];
  });
  return [x / (6 * area), y / (6 * area), Math.abs(area)];
}

export const labelWidth = (lines) => CHARACTER * Math.max(...lines.map((line) => line.length));
export const labelLines = (lines, x, y) =>
  lines.map((line, i) => svg("text", { class: "label", x, y: y + 3.5 + 10.5 * (i - (lines.length - 1) / 2) }, line));

/** A panel's id and utilisation, where they have room. */
export function panelLabel(points, row) {
  const [x, y, area] = centreAndArea(points);
  const [[left, right]] = bounds(points);
  const [width, height] = [right - left, area / (right - left)];
  const words = [row.member, row.utilisation || "?"];
  const fits = (lines) => height > 10 * lines.length && width > labelWidth(lines) + 4;
  const lines = [words, [words.join(" ")], [words[1]]].find(fits);
  return lines && labelLines(lines, x, y);
}

/** Maps points, whose second coordinate runs up, onto the middle of a picture. */
export function fitted(points, [width, height], [side, top, foot]) {
  const [[left, right], [low, high]] = bounds(points);
  const scale = Math.min((width - 2 * side) / (right - left), (height - top - foot) / (high - low));
  const [x0, y0] = [width / 2 - (scale * (left + right)) / 2, (height + top - foot) / 2 + (scale * (low + high)) / 2];
  return {
    scale,
    toScreen: ([x, y]) => [x0 + scale * x, y0 - scale * y].map((each) => Math.round(10 * each) / 10),
    toMetres: ({ x, y }) => [(x - x0) / scale, (y0 - y) / scale],
  };
}

/** Follows a drag to its end, even if what was grabbed is drawn anew meanwhile. */
export function followDrag(start, onmove, onend = () => {}) {
  const listening = new AbortController();
  const { signal } = listening;
  let hasMoved = false;
  const end = (event) => {
    listening.abort();
    if (!hasMoved) return;
    const until = AbortSignal.timeout(50);
    addEventListener("click", (click) => click.stopPropagation(), { capture: true, signal: until });
    onend(event.type === "pointerup");
  };
  addEventListener("pointermove", (event) => {
    hasMoved ||= Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) > 3;
    if (hasMoved) onmove(event);
  }, { signal });
  for (const type of ["pointerup", "pointercancel"]) addEventListener(type, end, { signal });
}
