// The hull in three dimensions: a parallel projection, painted from the far side to the near one.

import { fill, svg } from "./dom.js";
import { fitted, followDrag, memberShape, panelLabel } from "./parts.js";

export const VIEWPOINTS = { "From below": [-0.45, -0.42], "From above": [-0.45, 0.62] };
export const camera = { turn: -0.45, tilt: -0.42, showsDecks: true };

/** Across the picture, up it, and towards the eye. */
function project([x, y, z], side) {
  const { turn, tilt } = camera;
  const across = x * Math.cos(turn) - side * y * Math.sin(turn);
  const away = x * Math.sin(turn) + side * y * Math.cos(turn);
  return [across, z * Math.cos(tilt) + away * Math.sin(tilt), z * Math.sin(tilt) - away * Math.cos(tilt)];
}

const nearness = (points) => points.reduce((sum, point) => sum + point[2], 0) / points.length;

function faces(parts) {
  const shown = parts.filter((part) => camera.showsDecks || !part.zone.endsWith("deck") || part.zone === "wet-deck");
  const all = shown.flatMap((part) => [1, -1].flatMap((side) => part.outlines.map((outline) => {
    const points = outline.map((point) => project(point, side));
    return { part, side, points, near: nearness(points) };
  })));
  const panels = Map.groupBy(all.filter(({ part }) => part.kind !== "stiffener"), ({ part, side }) => `${side} ${part.id}`);
  // A stiffener lies on its panels, so it is painted just after the last of them.
  for (const face of all) {
    const under = face.part.beside.flatMap((id) => panels.get(`${face.side} ${id}`) ?? []);
    if (under.length) face.near = Math.max(...under.map(({ near }) => near)) + 1e-6;
  }
  return all.sort((a, b) => a.near - b.near);
}

function scene({ parts, stations }, worst, size) {
  const lines = stations.flatMap((station) => [1, -1].map((side) => station.map((point) => project(point, side))));
  const painted = faces(parts);
  const { toScreen } = fitted([...lines.flat(), ...painted.flatMap(({ points }) => points)], size, [14, 10, 10]);
  if (!painted.length) return lines.map((line) => svg("polyline", { class: "drawn", points: line.map(toScreen).join(" ") }));
  return painted.map(({ part, points }) => {
    const [row, corners] = [worst(part.members), points.map(toScreen)];
    return [memberShape(part, corners, row), row && part.kind === "panel" && panelLabel(corners, row)];
  });
}

export function solid(model, worst, size) {
  const group = svg("g", {}, scene(model, worst, size));
  const onpointerdown = (start) => {
    const { turn, tilt } = camera;
    followDrag(start, ({ clientX, clientY }) => {
      camera.turn = turn + (clientX - start.clientX) / 150;
      camera.tilt = Math.max(-1.57, Math.min(1.57, tilt + (clientY - start.clientY) / 150));
      fill(group, scene(model, worst, size));
    });
  };
  return { attributes: { class: "drawing is-solid", onpointerdown }, content: group };
}
