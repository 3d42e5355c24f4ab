// The hull in three dimensions, in a parallel projection that can be turned.

import { select } from "./actions.js";
import { fill, h, svg } from "./dom.js";
import { isShown } from "./members.js";
import { fitted, followDrag, isSelected, labelLines, labelWidth, summary } from "./parts.js";
import { Raster } from "./raster.js";

export const VIEWPOINTS = { "From below": [-0.4, -0.45], "From above": [-0.4, 0.6] };
export const camera = { turn: -0.4, tilt: -0.45, showsDecks: true };

const FINE = 2; // pixels of the canvas to one of the page, except while it turns
const [WHITE, INK] = [[255, 255, 255], [39, 56, 74]];

/** Across the picture, up it, and towards the eye. */
function project([x, y, z], side) {
  const { turn, tilt } = camera;
  const across = x * Math.cos(turn) - side * y * Math.sin(turn);
  const away = x * Math.sin(turn) + side * y * Math.cos(turn);
  return [across, z * Math.cos(tilt) + away * Math.sin(tilt), z * Math.sin(tilt) - away * Math.cos(tilt)];
}

const colours = new Map();

/** The style sheet has the one list of colours. */
function colourOf(band) {
  if (!colours.has(band)) {
    const probe = document.body.appendChild(h("span", { class: `band ${band}` }));
    colours.set(band, getComputedStyle(probe).backgroundColor.match(/\d+/g).map(Number));
    probe.remove();
  }
  return colours.get(band);
}

// As on the drawings, a failure is hatched and what is undecided is dotted.
const MARKS = {
  fail: (x, y) => (x + y) % 8 < 1,
  undecided: (x, y) => x % 6 < 1.5 && y % 6 < 1.5,
  unplated: (x, y) => (x + y) % 8 < 0.5,
};

function facesOf({ parts, stations }, worst) {
  const isHidden = ({ zone }) => !camera.showsDecks && ["deck", "internal-deck"].includes(zone);
  const bare = [{ kind: "lines", members: [], outlines: stations }];
  return (parts.length ? parts.filter((part) => !isHidden(part)) : bare).flatMap((part) => {
    const row = worst(part.members);
    const looks = {
      colour: row && isShown(row) ? colourOf(row.band) : WHITE,
      isMarked: MARKS[row ? row.band.split("-")[0] : part.kind],
      isChosen: part.members.some(isSelected),
    };
    const nets = (side) => (part.nets ?? part.outlines.map((line) => [line]))
      .map((net) => net.map((line) => line.map((point) => project(point, side))));
    return [1, -1].map((side) => ({ part, row, ...looks, nets: nets(side) }));
  });
}

function rastered(faces, size, fine) {
  const raster = new Raster(size[0] * fine, size[1] * fine);
  const { toScreen, scale } = fitted(faces.flatMap(({ nets }) => nets.flat(2)), size, [10, 8, 8]);
  const toPixels = (point) => [...toScreen(point), point[2] * scale].map((each) => each * fine);
  faces.forEach(({ part, nets, isChosen }, owner) => {
    const radius = part.kind === "lines" ? 0 : Math.round((isChosen ? 3.5 : 1.5) * fine);
    for (const net of nets.map((each) => each.map((line) => line.map(toPixels)))) {
      if (net.length === 1) raster.line(net[0], radius, owner);
      net.slice(1).forEach((line, i) => line.slice(1).forEach((point, j) => {
        raster.triangle(net[i][j], line[j], point, owner);
        raster.triangle(net[i][j], net[i][j + 1], point, owner);
      }));
    }
  });
  return raster;
}

function paint(canvas, raster, faces, fine) {
  const { width, height, owners, light } = raster;
  const image = new ImageData(width, height);
  for (let at = 0; at < owners.length; at++) {
    const face = faces[owners[at]];
    if (!face) continue;
    const reach = face.isChosen ? Math.ceil(2.5 * fine) : 1;
    const own = owners[at];
    const isEdge = owners[at - reach] !== own || owners[at + reach] !== own ||
      owners[at - reach * width] !== own || owners[at + reach * width] !== own;
    const shade = face.isMarked?.((at % width) / fine, Math.floor(at / width) / fine) ? 0.6 : 0.86 + 0.14 * light[at];
    for (let channel = 0; channel < 3; channel++) image.data[4 * at + channel] = isEdge ? INK[channel] : shade * face.colour[channel];
    image.data[4 * at + 3] = 255;
  }
  Object.assign(canvas, { width, height }).getContext("2d").putImageData(image, 0, 0);
}

/** A label stands only where all of it lies on what can be seen of its panel. */
function labels(raster, faces, fine) {
  return raster.centres(faces.length).map(([x, y], owner) => {
    const { part, row } = faces[owner];
    if (!row || part.kind !== "panel") return null;
    const words = [row.member, row.utilisation || "?"];
    const fits = (lines) => [-1, 1].every((across) => [-1, 1].every((down) =>
      raster.ownerAt(x + (across * fine * labelWidth(lines)) / 2, y + down * fine * (5 * lines.length - 2)) === owner));
    const lines = [words, [words.join(" ")], [words[1]]].find(fits);
    return lines && svg("g", { "data-member": row.member }, labelLines(lines, x / fine, y / fine));
  });
}

export function solid(model, worst, size) {
  const canvas = h("canvas", { role: "img", "aria-label": "3D" });
  const overlay = svg("svg", { class: "drawing", viewBox: `0 0 ${size.join(" ")}` });
  let rowAt;
  function show(fine) {
    const faces = facesOf(model, worst);
    const raster = rastered(faces, size, fine);
    paint(canvas, raster, faces, fine);
    fill(overlay, labels(raster, faces, fine));
    rowAt = ({ clientX, clientY }) => {
      const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(overlay.getScreenCTM().inverse());
      return faces[raster.ownerAt(x * fine, y * fine)]?.row;
    };
  }
  const onpointerdown = (start) => {
    const { turn, tilt } = camera;
    followDrag(start, ({ clientX, clientY }) => {
      camera.turn = turn + (clientX - start.clientX) / 150;
      camera.tilt = Math.max(-1.57, Math.min(1.57, tilt + (clientY - start.clientY) / 150));
      show(1);
    }, () => show(FINE));
  };
  const onpointermove = (event) => (event.currentTarget.title = rowAt(event) ? summary(rowAt(event)) : "");
  const onclick = (event) => rowAt(event) && select(rowAt(event));
  show(FINE);
  return h("div", { class: "solid", onpointerdown, onpointermove, onclick }, canvas, overlay);
}
