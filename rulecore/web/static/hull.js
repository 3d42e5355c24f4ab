// The profile and the plan. The server places every shape; this only scales and colours them.

import { select } from "./actions.js";
import { byId, fill, h, svg } from "./dom.js";
import { trueDrawing } from "./drawing.js";
import { isShown } from "./members.js";
import { bounds, range, summary } from "./parts.js";
import { answer, keyOf, shownView, state } from "./store.js";

const WIDTH = 620;
const MARGIN = 14;
const LEGEND = [
  ["pass-0", "< 0.5"],
  ["pass-1", "< 0.75"],
  ["pass-2", "< 0.9"],
  ["pass-3", "≤ 1"],
  ["fail-0", "fails"],
  ["fail-1", "> 1.5"],
  ["undecided", "undecided"],
  ["unchecked", "unchecked"],
  ["pass-0 is-provisional", "provisional"],
];

function patterns() {
  const tile = (id, shape) =>
    svg("pattern", { id, width: 6, height: 6, patternUnits: "userSpaceOnUse", patternTransform: "rotate(45)" },
      svg("rect", { width: 6, height: 6 }), shape);
  return svg("defs", {},
    tile("fail-0-fill", svg("path", { d: "M3 0V6" })),
    tile("fail-1-fill", svg("path", { d: "M3 0V6" })),
    tile("unplated-fill", svg("path", { d: "M0 3H6" })),
    tile("undecided-fill", svg("circle", { cx: 3, cy: 3, r: 1 })));
}

const area = (shape) => bounds(shape).reduce((product, [low, high]) => product * (high - low), 1);
const polygon = (shape, toScreen, attributes, ...children) =>
  svg("polygon", { ...attributes, points: shape.map(toScreen).join(" ") }, children);

function memberShapes(sketch, rows, name, toScreen) {
  // What is drawn last is never hidden: stiffeners, then members that do not pass, then small ones.
  const placed = sketch.members.filter((m) => m[name] && rows.has(keyOf(m)));
  const layer = (m) => 3 * (m.entity !== "panel") + ({ pass: 0, fail: 2 }[rows.get(keyOf(m)).status] ?? 1);
  const rank = new Map([...rows.keys()].map((key, position) => [key, position]));
  placed.sort((a, b) =>
    layer(a) - layer(b) || area(b[name]) - area(a[name]) || rank.get(keyOf(b)) - rank.get(keyOf(a)));
  const shape = (member) => {
    const row = rows.get(keyOf(member));
    const marks = [row.provisional && "is-provisional", !isShown(row) && "is-filtered"];
    const classes = ["shape", row.band, ...marks].filter(Boolean).join(" ");
    return polygon(member[name], toScreen, { class: classes, onclick: () => select(row) },
      svg("title", {}, summary(row)));
  };
  const chosen = placed.find((member) => state.selected && keyOf(member) === keyOf(state.selected));
  return [placed.map(shape), chosen && ring(chosen[name].map(toScreen))];
}

/** It stands clear of the shape, so that a thin one keeps its colour. */
function ring(corners) {
  const [[left, right], [top, bottom]] = bounds(corners);
  const box = { x: left - 4, y: top - 4, width: right - left + 8, height: bottom - top + 8, rx: 3 };
  return ["halo", "ring"].map((kind) => svg("rect", { ...box, class: kind }));
}

function drawing(sketch, rows) {
  const shapes = (name) => [sketch[name], ...sketch.members.map((member) => member[name] ?? [])];
  const extent = (name, axis) => bounds(shapes(name).flat())[axis];
  const [left, right] = range([...extent("profile", 0), ...extent("plan", 0)]);
  const scale = (WIDTH - 2 * MARGIN) / (right - left);
  const X = (x) => MARGIN + (x - left) * scale;
  const label = (x, y, text, anchor) => svg("text", { x, y, "text-anchor": anchor }, text);
  const line = (kind, x1, y1, x2, y2) => svg("line", { class: kind, x1, y1, x2, y2 });
  let top = 6;
  const views = ["profile", "plan"].map((name) => {
    const [low, high] = extent(name, 1);
    const zero = top + high * scale;
    const Y = (y) => zero - y * scale;
    const toScreen = ([x, y]) => [X(x), Y(y)];
    const level = name === "plan" ? 0 : sketch.draught;
    top = Y(low) + 16;
    return [
      name === "profile" && polygon(sketch.house, toScreen, { class: "outline" }),
      polygon(sketch[name], toScreen, { class: "outline" }),
      level != null && line(`datum ${name}`, 0, Y(level), WIDTH, Y(level)),
      memberShapes(sketch, rows, name, toScreen),
      name === "profile" && level && label(WIDTH, Y(level) + 13, "WL", "end"),
      name === "plan" && label(WIDTH, Y(high) + 8, "decks, interior", "end"),
      name === "plan" && label(WIDTH, Y(low), "bottom, sides", "end"),
    ];
  });
  const step = [1, 2, 5, 10, 20, 50].find((each) => right / each < 9) ?? right;
  const ticks = Array.from({ length: Math.floor(right / step) + 1 }, (_, i) => i * step);
  const axis = ticks.map((x) => [
    line("axis", X(x), top - 4, X(x), top + 1),
    label(X(x), top + 13, `${x} m`, "middle"),
  ]);
  const viewBox = `0 0 ${WIDTH} ${top + 16}`;
  return svg("svg", { viewBox, class: "sketch", role: "img", "aria-label": "Profile and plan" },
    patterns(), views, line("axis", X(0), top - 4, X(right), top - 4), axis);
}

// Dashes along every edge of a true drawing would hide its lines, so it does not mark what is provisional.
const TRUE_LEGEND = [...LEGEND.slice(0, -1), ["is-unplated", "no plating"]];

const legend = (entries) =>
  h("div", { class: "legend" }, entries.map(([band, text]) =>
    h("span", {}, svg("svg", { width: 16, height: 12 },
      svg("rect", { class: `shape ${band}`, x: 1, y: 1, width: 14, height: 10 })), text)));

function caption(members) {
  const unplaced = members.filter((member) => !member.plan).map((member) => member.member);
  const guessed = members.filter((member) => member.plan && member.lacks_height).length;
  return h("p", { class: "caption" },
    "The outline and the positions athwartships are only sketched",
    guessed > 0 ? `, as are the heights of the members with no z (${guessed}).` : ".",
    unplaced.length > 0 && ` Not drawn, for want of a position on the hull: ${unplaced.join(", ")}.`);
}

function paint({ sketch, drawing: drawn }, model, structure) {
  byId("hull").classList.toggle("cover", Boolean(drawn) && state.cover === "hull");
  if (!sketch && !drawn) {
    fill(byId("hull"), h("p", { class: "empty" }, "There is no hull to draw without a waterline length."));
    return;
  }
  const rows = new Map(shownView().members.map((row) => [keyOf(row), row]));
  if (drawn) fill(byId("hull"), trueDrawing(drawn, model, structure, rows, ring), svg("svg", { class: "patterns" }, patterns()), legend(TRUE_LEGEND));
  else fill(byId("hull"), drawing(sketch, rows), legend(LEGEND), caption(sketch.members));
}

export async function hull() {
  const results = state.overview.results ?? {};
  const [model, structure] = await Promise.all([results.drawing && answer("model"), results.drawing && state.tool && answer("structure")]);
  return () => paint(results, model, structure);
}
