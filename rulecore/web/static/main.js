// Starts the page, and keeps it in step with the server and so with the files on disk.

import { change, save } from "./actions.js";
import { ask, isThisRun } from "./api.js";
import { books } from "./books.js";
import { comparison } from "./comparison.js";
import { derivation } from "./derivation.js";
import { detail } from "./detail.js";
import { draft } from "./draft.js";
import { editor } from "./editor.js";
import { grid } from "./grid.js";
import { header } from "./header.js";
import { hull } from "./hull.js";
import { members } from "./members.js";
import { addPanes, draw, refresh, state } from "./store.js";
import { welcome } from "./welcome.js";

const PULSE_MS = 800;

addPanes(welcome, books, hull, members, detail, grid, comparison, derivation, editor, header);

/** While the page cannot be sure of being current, it says so and fades its results. */
function lose(message) {
  state.lost = `${message} These results may be out of date.`;
  header()();
}

async function pulse() {
  try {
    const answer = await ask("pulse");
    if (!isThisRun(answer)) return lose("The workbench was started again: reload this page.");
    const isIdle = !state.overview || document.body.getAttribute("aria-busy") === "false";
    if (isIdle && (state.lost || answer.revision !== state.overview?.revision)) {
      state.lost = "";
      await refresh();
    }
  } catch (error) {
    lose(`The workbench does not answer (${error.message}).`);
  }
  setTimeout(pulse, PULSE_MS);
}

addEventListener("unhandledrejection", ({ reason }) => lose(`The page met an error (${reason}).`));

addEventListener("keydown", (event) => {
  if (!state.overview?.file || document.querySelector("dialog[open]")) return;
  const key = (event.ctrlKey || event.metaKey) && event.key.toLowerCase();
  const isTyping = event.target.type === "search" || event.target.dataset?.status === "typed";
  if (event.key === "Escape") {
    draw(state.trace ? { trace: null } : { cover: "", tool: "" });
  } else if (key === "s") {
    event.preventDefault();
    document.activeElement.blur();
    save();
  } else if ((key === "z" || key === "y") && !isTyping) {
    event.preventDefault();
    change(key === "y" || event.shiftKey ? "redo" : "undo");
  }
});

addEventListener("pointerdown", ({ target }) => {
  for (const menu of document.querySelectorAll(".menu[open]")) menu.open = menu.contains(target);
});

addEventListener("resize", () => state.overview && draw());

addEventListener("beforeunload", (event) => {
  if (draft.unapplied().length || (state.overview?.file?.is_dirty && !state.lost)) event.preventDefault();
});

pulse();
