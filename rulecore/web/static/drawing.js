// The views of a design that has a hull, one at a time.

import { byId, h, svg } from "./dom.js";
import { laidOut } from "./laid-out.js";
import { isSelected, memberShape, worstOf } from "./parts.js";
import { camera, solid, VIEWPOINTS } from "./solid.js";
import { draw, keyOf, state } from "./store.js";

const [SOLID, EXPANSION, PLAN] = ["3D", "Shell expansion", "Bottom"];
const HINTS = { [SOLID]: "Drag to turn.", [EXPANSION]: "Drag a frame by its name.", [PLAN]: "Drag a frame by its name." };
const TOOLS = { frame: "Draw a frame", stringer: "Draw a stringer" };

const words = ({ text, at, size, turn, anchor }) =>
  svg("text", { transform: `translate(${at}) rotate(${turn})`, y: 0.35 * size, "font-size": size, "text-anchor": anchor }, text);

const chosenOn = (sheet) => sheet.shapes.filter((shape) => shape.members.some(isSelected));
const button = (text, isOn, onclick, title) =>
  h("button", { class: "quiet", title, "aria-label": title, "aria-pressed": String(isOn), "data-key": `sheet ${text}`, onclick }, text);

export const plainSheet = ({ width, height, shapes, texts }) =>
  svg("svg", { viewBox: `0 0 ${width} ${height}`, class: "drawing", role: "img", "aria-label": "Profile and plan" },
    shapes.map((shape) => memberShape(shape, shape.points)), texts.map(words));

let followed = null;

/** A newly selected member brings up a sheet that shows it. */
function shownTitle(sheets, parts) {
  const shell = { shapes: parts.filter((part) => part.is_shell) };
  const all = [{ title: SOLID, shapes: parts }, { title: EXPANSION, ...shell }, { title: PLAN, ...shell }, ...sheets];
  const asked = all.find((sheet) => sheet.title === state.sheet) ?? all[0];
  const key = state.selected && keyOf(state.selected);
  const isNew = followed !== null && key !== followed && state.tab === "member";
  followed = key;
  state.sheet = ((isNew && [asked, ...all.slice(1), all[0]].find((sheet) => chosenOn(sheet).length)) || asked).title;
  return [state.sheet, all.map(({ title }) => title)];
}

function tools(title) {
  const choose = (tool) => () =>
    draw({ tool: state.tool === tool ? "" : tool, sheet: tool === "frame" && title === EXPANSION ? title : PLAN });
  const look = (changes) => () => draw(void Object.assign(camera, changes));
  return h("div", { class: "drawing-tools" },
    title === SOLID && [
      Object.entries(VIEWPOINTS).map(([text, [turn, tilt]]) => button(text, false, look({ turn, tilt }))),
      button("Hide decks", !camera.showsDecks, look({ showsDecks: !camera.showsDecks })),
    ],
    h("span", { class: "faint" }, state.tool ? "Click where it goes." : HINTS[title]),
    Object.entries(TOOLS).map(([tool, text]) => button(text, state.tool === tool, choose(tool))));
}

function picture(title, sheet, model, structure, worst, ring) {
  const pane = byId("hull");
  const size = sheet ? [sheet.width, sheet.height] : [Math.max(pane.clientWidth - 20, 200), Math.max(pane.clientHeight - 74, 150)];
  if (title === SOLID) return solid(model, worst, size);
  const content = sheet
    ? [
        sheet.shapes.map((shape) => memberShape(shape, shape.points, worst(shape.members))),
        sheet.texts.map(words), chosenOn(sheet).map((shape) => ring(shape.points)),
      ]
    : laidOut(title === PLAN ? "plan" : "expansion", model, structure, worst, size);
  const classes = sheet?.scrolls ? "drawing is-tall" : "drawing";
  return svg("svg", { viewBox: `0 0 ${size.join(" ")}`, role: "group", "aria-label": title, class: classes }, content);
}

export function trueDrawing({ sheets, unplaced }, model, structure, rows, ring) {
  const [title, titles] = shownTitle(sheets, model.parts);
  const sheet = sheets.find((each) => each.title === title);
  const isLarge = state.cover === "hull";
  return [
    h("div", { class: "sheets" }, titles.map((each) => button(each, each === title, () => draw({ sheet: each, tool: "" }))),
      button("⤢", isLarge, () => draw({ cover: isLarge ? "" : "hull" }), "Enlarge the drawing")),
    h("div", { class: "scrolls" }, picture(title, sheet, model, structure, worstOf(rows), ring)),
    tools(title),
    sheet && unplaced.length > 0 && h("p", { class: "caption" }, `Not drawn, for want of an x and a z: ${unplaced.join(", ")}.`),
  ];
}
