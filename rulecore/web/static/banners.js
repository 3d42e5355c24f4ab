// The banners under the title bar: what stands between the user and a result to rely on.

import { apply, change, chooseBooks, discard, download } from "./actions.js";
import { confirmed } from "./dialog.js";
import { fold, h, prose } from "./dom.js";
import { draft } from "./draft.js";
import { saveAs } from "./files.js";
import { problemLines } from "./marks.js";
import { draw, state } from "./store.js";

const banner = (kind, content, ...buttons) =>
  h("div", { class: `banner ${kind}` }, h("div", {}, content), buttons);
const button = (text, onclick) => h("button", { onclick }, text);

async function takeFromDisk() {
  const why = "Your edits since the last save will be lost.";
  if (!(await confirmed("Load the file from disk", why, "Drop my edits"))) return;
  draft.unapplied().forEach(draft.drop);
  change("reload");
}

function unapplied(entry) {
  const isInHand = document.activeElement?.dataset.key === entry.path.join("/");
  if (entry.status === "pending" || (entry.status === "typed" && isInHand)) return null;
  const what = [h("strong", {}, prose(entry.label)), `: ${entry.value || "an empty field"} is not applied. `];
  const isInSight = document.querySelector(`#form [data-key="${CSS.escape(entry.path.join("/"))}"][aria-invalid=true]`);
  return banner("bad unapplied", [what, entry.problems && !isInSight && problemLines(entry.problems)],
    entry.status === "typed" && button("Apply it", () => apply(entry)),
    button("Discard it", () => discard(entry)));
}

const leftBehind = ({ when, is_older }) =>
  banner("warning",
    [`Edits of ${when} were never saved.`, is_older && " The file has changed since, and they would replace that."],
    button("Restore them", () => change("recover", { is_wanted: true })),
    button("Throw them away", async () => {
      if (await confirmed("Throw the edits away?", "This cannot be undone.", "Throw away")) {
        change("recover", { is_wanted: false });
      }
    }));

/** What the verdict leaves out or takes for granted: a line each, which opens. */
function reservations({ warnings, deciding }) {
  const caveats = warnings.filter((each) => each.is_caveat);
  const others = warnings.filter((each) => !each.is_caveat);
  const gist = h("span", { class: "gist" }, prose(caveats.map(({ message }) => message).join(" · ")));
  return [
    others.length > 0 && banner("warning", problemLines(others)),
    h("div", { class: "reservations" },
      caveats.length > 0 &&
        banner("note", fold("caveats", [`Outside the verdict (${caveats.length}): `, gist], () => problemLines(caveats))),
      deciding.length > 0 &&
        banner("note", fold("deciding", `Defaults that decide a verdict (${deciding.length})`,
          () => deciding.map((line) => h("div", {}, prose(line)))))),
  ];
}

export const banners = ({ file, results, is_trial_of_books }) => [
  state.lost && banner("bad", state.lost),
  state.notice && banner("bad", problemLines(state.notice), button("Dismiss", () => draw({ notice: null }))),
  file?.conflict &&
    banner("bad", `${file.conflict} These results are of your version, which cannot be saved over it.`,
      button("Save as…", saveAs),
      button("Download my version", () => download("yaml")),
      button("Load from disk", takeFromDisk)),
  draft.unapplied().map(unapplied),
  file?.left_behind && leftBehind(file.left_behind),
  file?.recovery_fault && banner("warning", `Unsaved edits will end with this run: ${file.recovery_fault}.`),
  is_trial_of_books &&
    banner("note", prose("These are not the books that the design lists, which `rulecore check` uses."),
      button("Write them into the design", () => change("write-books")),
      button("Back to its list", () => chooseBooks([]))),
  results?.missing > 0 && state.tab !== "options" &&
    banner("warning", "Some checks lack an input.", button("Show what", () => draw({ tab: "options" }))),
  results?.overridden.length > 0 &&
    banner("warning", `The design overrides the rules' own ${results.overridden.join(", ")}.`,
      button("Show why", () => draw({ tab: "basis" }))),
  results && reservations(results),
];
