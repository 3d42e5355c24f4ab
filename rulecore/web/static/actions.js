// What a user can do. Changes go to the server one at a time, in the order in which they were made.

import { ask, Refusal, request, send } from "./api.js";
import { confirmed } from "./dialog.js";
import { h, prose } from "./dom.js";
import { draft } from "./draft.js";
import { accept, draw, keyOf, state, whileBusy } from "./store.js";

const UNAPPLIED = [{ message: "Nothing was done, as a value is not applied", hint: "mend or discard it first" }];
let queue = Promise.resolve();

function inTurn(task) {
  const turn = draft.during(queue.then(task));
  queue = turn.catch(() => {});
  return whileBusy(async () => {
    const outcome = await turn;
    await draw();
    return outcome;
  });
}

export const problemsOf = (error) =>
  error instanceof Refusal ? error.problems : [{ message: "the workbench did not answer" }];

const mayShare = ([{ message }]) =>
  confirmed("This value is shared", [prose(message), ". They would all change."], "Change them all");

/** Gives the problems, or null. */
export async function attempt(name, body) {
  try {
    accept(await send(name, body));
  } catch (error) {
    if (error.isShared) return (await mayShare(error.problems)) ? attempt(name, { ...body, may_spread: true }) : null;
    if (error instanceof Refusal && error.status !== 403) accept(await ask("overview"));
    return problemsOf(error);
  }
  return null;
}

async function sendValues() {
  const entries = draft.toSend();
  if (!entries.length) return;
  const values = entries.map(({ path, value, may_spread }) => ({ path, value, may_spread }));
  let overview, refused;
  try {
    overview = await send("values", { values, layout: entries[0].layout });
    refused = overview.refused;
  } catch (error) {
    refused = entries.map(() => ({ problems: problemsOf(error) }));
    if (error.status === 409) overview = await ask("overview");
  }
  entries.forEach((entry, i) => draft.settle(entry, refused[i]?.problems));
  if (overview) accept(overview);
  const shared = entries.filter((_, i) => refused[i]?.is_shared);
  for (const entry of shared) {
    if (entry.problems && (await mayShare(entry.problems))) draft.confirm(Object.assign(entry, { may_spread: true }));
    else draft.settle(entry);
  }
  if (shared.length) await sendValues();
}

/** All that is confirmed while the server is busy goes in one request. */
export function apply(entry) {
  draft.confirm(entry);
  state.notice = null;
  return inTurn(sendValues);
}

export function chooseBooks(labels) {
  draft.books = labels;
  return inTurn(async () => {
    if (draft.books !== labels) return; // a later tick holds this one too
    state.notice = await attempt("books", { labels });
    if (draft.books === labels) draft.books = null;
  });
}

/** Runs after the edits that are under way, and only if every typed value is then applied. */
export const whenApplied = (task) =>
  inTurn(async () => {
    await sendValues();
    return draft.unapplied().length ? UNAPPLIED : task();
  });

/** For a dialog, which shows the problems itself. */
export const tryChange = (name, body = {}) => whenApplied(() => attempt(name, body));

export async function noticed(outcome) {
  const notice = (await outcome) ?? null;
  if (notice !== state.notice) await draw({ notice });
  return notice;
}

export const change = (name, body) => noticed(tryChange(name, body));

export function discard(entry) {
  draft.drop(entry);
  return draw({ notice: null });
}

export const save = () =>
  noticed(whenApplied(async () => {
    const { file, revision } = state.overview;
    const why = ["The installed example stays as it is. Your copy will be ", h("code", {}, file.copy_path)];
    if (file.copy_path && !(await confirmed("Save a copy", why, "Save the copy"))) return null;
    return attempt("save", { revision });
  }));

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
  noticed(whenApplied(() => {
    const stem = state.overview.file.name.replace(/\.[^.]*$/, "");
    const name = `${stem}${kind === "yaml" ? "-edited" : ""}.${kind}`;
    state.working = `Writing ${name}…`;
    // Not awaited: a long report must not hold up the next edit.
    fetchFile(kind, name);
  }));

/** Opens a member's form, and shows its checks if it has any. */
export function select({ entity, member }) {
  const chosen = { entity, member };
  if (!state.overview.results) return null;
  const { root, views } = state.overview.results;
  const isInTable = views[""].members.some((row) => keyOf(row) === keyOf(chosen));
  const tab = entity === root ? "vessel" : isInTable ? "member" : "library";
  return draw(isInTable ? { tab, selected: chosen } : { tab, libraryItem: chosen });
}
