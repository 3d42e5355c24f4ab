// What the page knows, and the one way in which it is drawn again.

import { ask, Refusal } from "./api.js";
import { draft } from "./draft.js";

export const state = {
  overview: null,
  view: "", // a ruleset's label, or empty for the worst under all of them
  selected: null, // {entity, member}
  tab: "member",
  sheet: "", // of a true drawing
  libraryItem: null,
  trace: null, // the derivation that is open
  cover: "", // the pane that lies over the others: the comparison, the grid or the hull
  tool: "", // what a click on the hull draws
  drawn: null, // the overview that the panes show
  notice: null, // problems of the last action that belong to no field
  working: "", // slow work that is under way
  lost: "", // why the page cannot be sure of being current
};

export const keyOf = (member) => JSON.stringify([member.entity, member.member]);
export const bookName = (label) => state.overview.books.find((book) => book.label === label)?.name ?? label;
export const shownView = () => state.overview.results.views[state.view];

const panes = [];
let answers = new Map();
let latestDrawing = 0;
let tasks = 0;

/** A pane fetches what it needs and returns the function that draws it. */
export const addPanes = (...more) => panes.push(...more);

export function accept(overview) {
  draft.follow(overview.layout);
  if (overview.revision !== state.overview?.revision) answers = new Map();
  if (overview.file?.path !== state.overview?.file?.path) Object.assign(state, { selected: null, trace: null, cover: "" });
  state.overview = overview;
  if (!overview.results) return;
  const { views } = overview.results;
  const labels = Object.keys(views).filter(Boolean);
  if (!labels.includes(state.view) || labels.length === 1) state.view = "";
  const members = views[""].members;
  if (!members.some((row) => state.selected && keyOf(row) === keyOf(state.selected))) {
    state.selected = members[0] ? { entity: members[0].entity, member: members[0].member } : null;
  }
}

class Overtaken extends Error {}

/** An answer that belongs to the overview in hand, or `{problems}` if there is none. */
export async function answer(name, query) {
  const key = JSON.stringify([name, query]);
  const [kept, revision] = [answers, state.overview.revision];
  try {
    if (!kept.has(key)) kept.set(key, await ask(name, query));
  } catch (error) {
    if (error instanceof Refusal) return { problems: error.problems };
    throw error;
  }
  if (kept.get(key).revision !== revision) throw new Overtaken();
  return kept.get(key);
}

/** The results look faded for as long as any task runs. */
export async function whileBusy(task) {
  document.body.setAttribute("aria-busy", ++tasks > 0);
  try {
    return await task();
  } finally {
    document.body.setAttribute("aria-busy", --tasks > 0);
  }
}

// Leaving a field by a click starts an edit; drawing before the button is up would eat the click.
let click = Promise.resolve();
addEventListener("pointerdown", () => {
  click = new Promise((done) => {
    addEventListener("pointerup", () => setTimeout(done), { once: true });
    setTimeout(done, 500);
  });
});

/** All panes change together, so the page never mixes the results of two designs. */
export function draw(changes = {}) {
  Object.assign(state, changes);
  const [drawing, { overview }] = [++latestDrawing, state];
  return whileBusy(async () => {
    try {
      const painters = await Promise.all(panes.map((pane) => pane()));
      await click;
      if (drawing !== latestDrawing || overview !== state.overview) return;
      state.drawn = overview;
      painters.forEach((paint) => paint());
    } catch (error) {
      if (!(error instanceof Overtaken)) throw error;
      await refresh();
    }
  });
}

export async function refresh() {
  const overview = await ask("overview");
  if (overview.revision >= (state.overview?.revision ?? 0)) accept(overview);
  await draw();
}
