// What a user can do. Changes go to the server one at a time, in the order in which they were made.

import { ask, Refusal, request, send } from "./api.js";
import { confirmed } from "./dialog.js";
import { h, prose } from "./dom.js";
import { accept, draw, keyOf, refusedFields, state, whileBusy } from "./store.js";

let queue = Promise.resolve();

function inTurn(task) {
  const turn = queue.then(task);
  queue = turn.catch(() => {});
  return whileBusy(async () => {
    await turn;
    await draw();
  });
}

const problemsOf = (error) =>
  error instanceof Refusal ? error.problems : [{ message: "the workbench did not answer" }];

async function attempt(name, body) {
  state.notice = null;
  try {
    accept(await send(name, body));
  } catch (error) {
    if (error.isShared) {
      const why = [prose(error.message), ". They would all change."];
      if (await confirmed("This value is shared", why, "Change them all")) {
        return attempt(name, { ...body, may_spread: true });
      }
      return null;
    }
    if (error instanceof Refusal && error.status !== 403) accept(await ask("overview"));
    return problemsOf(error);
  }
  return null;
}

export const change = (name, body = {}) =>
  inTurn(async () => {
    state.notice = await attempt(name, body);
  });

export function setField(key, path, value, layout) {
  const entry = { text: value, path, isSent: true };
  state.typed.set(key, entry);
  return inTurn(async () => {
    const problems = await attempt("edit", { action: "set", path, value, layout });
    if (state.typed.get(key) !== entry) state.notice = problems;
    else if (problems) entry.problems = problems;
    else state.typed.delete(key);
  });
}

/** Runs after the edits that are under way, unless one of them was refused. */
function whenSettled(task) {
  const oldNotice = state.notice;
  return inTurn(async () => {
    if (!refusedFields().length && [null, oldNotice].includes(state.notice)) await task();
  });
}

export const save = () =>
  whenSettled(async () => {
    const { file, revision } = state.overview;
    const why = ["The installed example stays as it is. Your copy will be ", h("code", {}, file.copy_path)];
    if (file.copy_path && !(await confirmed("Save a copy", why, "Save the copy"))) return;
    state.notice = await attempt("save", { revision });
  });

async function fetchFile(kind, name) {
  let notice = null;
  try {
    const href = URL.createObjectURL(await (await request(`/download/${kind}`)).blob());
    h("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  } catch (error) {
    notice = problemsOf(error);
  }
  await draw({ working: "", notice });
}

export const download = (kind) =>
  whenSettled(() => {
    const stem = state.overview.file.name.replace(/\.[^.]*$/, "");
    const name = `${stem}${kind === "yaml" ? "-edited" : ""}.${kind}`;
    state.working = `Writing ${name}…`;
    // Not awaited: a long report must not hold up the next edit.
    fetchFile(kind, name);
  });

/** Opens a member's form, and shows its checks if it has any. */
export function select({ entity, member }) {
  const chosen = { entity, member };
  const { root, views } = state.overview.results;
  const isInTable = views[""].members.some((row) => keyOf(row) === keyOf(chosen));
  const tab = entity === root ? "vessel" : isInTable ? "member" : "library";
  return draw(isInTable ? { tab, selected: chosen } : { tab, libraryItem: chosen });
}
