// The shell expansion and the plan of the bottom, on which frames and stringers are drawn and moved.

import { apply } from "./actions.js";
import { add } from "./adding.js";
import { svg } from "./dom.js";
import { draft } from "./draft.js";
import { bounds, fitted, followDrag, memberShape, panelLabel } from "./parts.js";
import { draw, state } from "./store.js";

const STEP = 0.01; // m, to which a pointer's place is rounded
const metres = (value) => (Math.round(value / STEP) * STEP).toFixed(2);

const tagWidth = (id) => 10 + 6 * id.length;

const OUTLINES = {
  expansion: (part) => part.flat,
  plan: (part) => (part.zone === "deck" ? [] : part.outlines.flatMap((outline) => [1, -1].map((side) => outline.map(([x, y]) => [x, side * y])))),
};

/** From the window's pixels to the picture's. */
const placeIn = (picture) => {
  const inverse = picture.getScreenCTM().inverse();
  return ({ clientX, clientY }) => new DOMPoint(clientX, clientY).matrixTransform(inverse);
};

function frameHandle({ id, x, path }, { toScreen, toMetres }, [top, foot], { layout, ends }, isLower) {
  const at = (place) => `translate(${toScreen([place, 0])[0]})`;
  const y = foot + (isLower ? 34 : 8);
  const figure = svg("text", { y: y + 22 }, `${+x.toFixed(3)}`);
  let place = x;
  const show = (wanted) => {
    place = Math.max(ends[0] + STEP, Math.min(ends[1] - STEP, wanted));
    handle.setAttribute("transform", at(place));
    figure.textContent = metres(place);
  };
  const put = () => {
    const text = metres(place);
    apply(draft.type({ path, layout, label: `Frame ${id}`, text, unit: "m", value: `${text} m` }));
  };
  const onpointerdown = (start) => {
    const inPicture = placeIn(handle.ownerSVGElement);
    const grabbed = toMetres(inPicture(start))[0] - place;
    followDrag(start, (event) => show(toMetres(inPicture(event))[0] - grabbed), (isDropped) => (isDropped ? put() : draw()));
  };
  const onkeydown = ({ key }) => {
    const way = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (way) (show(place + 5 * STEP * way), put());
  };
  const moving = path && { onpointerdown, onkeydown, tabindex: 0, "data-key": `frame ${id}` };
  const width = tagWidth(id);
  const handle = svg("g", { class: path ? "handle is-movable" : "handle", transform: at(x), ...moving },
    svg("title", {}, path ? `Drag ${id}, or use the arrow keys` : `${id} is one of a row: change the row under Structure`),
    svg("line", { y1: top - 4, y2: y }),
    svg("rect", { x: -width / 2, y: y - 2, width, height: 15, rx: 4 }),
    svg("text", { y: y + 9 }, id), figure);
  return handle;
}

/** While a tool is chosen, a line follows the pointer and a click asks for the rest. */
function drawingLayer(tool, fit, [width, height], { layout, groups }) {
  const guide = svg("g", { class: "guide" });
  const placed = (event) => {
    const point = placeIn(guide.ownerSVGElement)(event);
    const [x, y] = fit.toMetres(point);
    return [point, tool === "frame" ? { x: metres(x) } : { y: metres(Math.abs(y)) }];
  };
  const onpointermove = (event) => {
    const [{ x, y }, known] = placed(event);
    const line = tool === "frame" ? { x1: x, x2: x, y2: height } : { y1: y, y2: y, x2: width };
    guide.replaceChildren(svg("line", line), svg("text", { x: x + 8, y: y - 6 }, `${Object.entries(known)[0].join(" = ")} m`));
  };
  const onclick = (event) => {
    add(groups.flatMap((group) => group.adders ?? []).find(({ kind }) => kind === tool), layout, placed(event)[1]);
    draw({ tool: "", tab: "structure" });
  };
  return [guide, svg("rect", { class: "canvas", width, height, onpointermove, onclick })];
}

export function laidOut(view, model, structure, worst, size) {
  const shell = model.parts.filter((part) => part.is_shell);
  const order = (part) => (part.kind === "stiffener" ? 2 : part.zone === "side" ? 0 : 1);
  const shapes = shell.sort((a, b) => order(a) - order(b))
    .flatMap((part) => OUTLINES[view](part).map((outline) => ({ part, outline, row: worst(part.members) })));
  const every = shapes.length ? shapes.flatMap(({ outline }) => outline) : [[model.ends[0], 0], [model.ends[1], 1]];
  // Of frames that share a station, one that can be dragged is named.
  const atStation = new Map(model.frames.toSorted((a, b) => Boolean(a.path) - Boolean(b.path)).map((f) => [f.x.toFixed(3), f]));
  const frames = [...atStation.values()].sort((a, b) => a.x - b.x);
  const roomy = fitted(every, size, [10, 8, 34]);
  const isCrowded = frames.slice(1).some((frame, i) =>
    roomy.scale * (frame.x - frames[i].x) < (tagWidth(frame.id) + tagWidth(frames[i].id)) / 2 + 4);
  const fit = isCrowded ? fitted(every, size, [10, 8, 60]) : roomy;
  for (const shape of shapes) shape.corners = shape.outline.map(fit.toScreen);
  const heights = bounds(every.map(fit.toScreen))[1];
  const isLabelled = ({ part, row }) => row && part.kind === "panel" && (view === "expansion" || part.zone !== "side");
  return [
    frames.map((frame, i) => frameHandle(frame, fit, heights, model, isCrowded && i % 2)),
    shapes.map(({ part, corners, row }) => memberShape(part, corners, row)),
    shapes.filter(isLabelled).map(({ corners, row }) => panelLabel(corners, row)),
    structure && state.tool && drawingLayer(state.tool, fit, size, structure),
  ];
}
