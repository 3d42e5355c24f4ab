// A new design: its hull file, placed by eye on a picture, and its first particulars.

import { noticed, problemsOf } from "./actions.js";
import { ask, upload } from "./api.js";
import { asked } from "./dialog.js";
import { fill, h, prose } from "./dom.js";
import { plainSheet } from "./drawing.js";
import { inLabels } from "./field.js";
import { mayLeave, switchTo } from "./files.js";
import { figureList, problemLines } from "./marks.js";
import { answersOf, question } from "./questions.js";
import { draw } from "./store.js";

const AXES = ["+x", "-x", "+y", "-y", "+z", "-z"];
const PLACING = [
  { name: "unit", title: "Unit of the file's numbers", choices: ["mm", "cm", "m", "in", "ft"], blank: "as the file states" },
  { name: "bow", title: "The bow points to", choices: AXES, text: "+x" },
  { name: "up", title: "Up is", choices: AXES, text: "+z" },
  { name: "waterline", title: "Or the waterline's height in the file", unit: "m" },
];
const DISPLACEMENT = { name: "displacement", title: "Displacement, fully loaded", unit: "kg" };

const named = (name, title, options, text) =>
  ({ name, title, text, choices: Object.keys(options), labels: options });

function picture(found, fields) {
  const faults = inLabels((found.faults ?? []).map((message) => ({ message })), fields);
  return [
    found.sheet && plainSheet(found.sheet),
    found.figures && figureList(found.figures),
    found.sheet && !found.is_afloat && h("p", { class: "doubt" }, "Give the displacement or the waterline to float it."),
    faults.length > 0 && h("div", { class: "doubt" }, problemLines(faults)),
    h("p", { class: "caption" }, prose(found.about)),
  ];
}

/** The picture follows the answers. `shown` tells which answers it was last drawn for. */
function preview(file, questions) {
  const element = h("div", { class: "preview" }, h("p", { class: "empty" }, "Reading the hull…"));
  const query = () => ({ file, ...answersOf(questions) });
  const text = () => JSON.stringify(query());
  let [wanted, shown] = ["", ""];
  async function follow() {
    if (wanted === text()) return;
    const mine = (wanted = text());
    element.classList.add("is-stale");
    const found = await ask("hull", query()).catch((error) =>
      ({ faults: problemsOf(error).map(({ message, hint }) => [message, hint].filter(Boolean).join("; ")) }));
    if (mine !== wanted) return;
    shown = mine;
    element.classList.remove("is-stale");
    fill(element, picture(found, questions.map(({ field }) => field)));
  }
  let timer;
  for (const { row } of questions) {
    row.addEventListener("input", () => {
      clearTimeout(timer);
      timer = setTimeout(follow, 400);
    });
  }
  follow();
  return { element, isCurrent: () => shown === text() };
}

export async function newDesign(file = "") {
  if (!(await mayLeave())) return;
  const { books, builds } = await ask("folder");
  const placing = file ? PLACING.map(question) : [];
  const floating = [...placing.slice(0, 3), question(DISPLACEMENT), ...placing.slice(3)];
  const about = [
    { name: "name", title: "Name", text: file.replace(/^.*\/|([-_ ]offsets)?\.[^.]*$/g, "") },
    named("book", "Rule book", books, "iso-12215-5@2008"),
    named("build", "Built of", builds, "composite"),
    { name: "propulsion", title: "Propulsion", choices: ["motor", "sail"], text: "motor" },
    { name: "speed", title: "Greatest speed", unit: "kn" },
  ].map(question);
  const questions = [...floating, ...about];
  const hull = file && preview(file, floating);
  const submit = async () => {
    if (hull && !hull.isCurrent()) return [{ message: "Look at the picture first", hint: "it is being drawn for these answers" }];
    const problems = await switchTo("new", { answers: { file, ...answersOf(questions) } }, file ? "structure" : "vessel");
    return problems && inLabels(problems, questions.map(({ field }) => field));
  };
  const note = h("p", { class: "caption" }, "It begins with made-up plating and sections, for you to replace.");
  const content = h("div", { class: "hull-and-answers" }, hull?.element, h("div", {}, questions.map(({ row }) => row), note));
  const title = file ? `${file}: is the bow to the right, and are these its sizes?` : "New design with no hull file";
  asked({ title, content, verb: "Create", submit, isWide: Boolean(file) });
}

export async function takeHull(file) {
  const { largest_hull } = await ask("folder");
  if (file.size > largest_hull) return noticed([{ message: `${file.name} is over the limit of ${largest_hull / 1e6} MB` }]);
  await draw({ working: `Reading ${file.name}…`, notice: null });
  const stored = await upload(file).catch((error) => ({ problems: problemsOf(error) }));
  await draw({ working: "", notice: stored.problems ?? null });
  if (stored.file) newDesign(stored.file);
}

/** The ways to begin. `before` runs first, whichever is chosen. */
export function beginnings({ hulls, hull_suffixes }, before = () => {}) {
  const onchange = ({ target }) => {
    const [file] = target.files;
    target.value = "";
    if (file) (before(), takeHull(file));
  };
  const start = (text, file) => h("button", { onclick: () => (before(), newDesign(file)) }, text);
  return [
    h("label", { class: "drop" },
      h("strong", {}, "Drop a hull file here, or choose one"),
      h("span", { class: "faint" }, `A surface or a table of offsets: ${hull_suffixes.join(" ")}. It is copied into the folder.`),
      h("input", { type: "file", accept: hull_suffixes.join(), onchange })),
    h("div", { class: "starts" }, hulls.map((file) => start(`Start from ${file}`, file)), start("Start with no hull file")),
  ];
}

export async function chooseBeginning() {
  let dialog;
  const content = beginnings(await ask("folder"), () => dialog.close());
  asked({ title: "New design", content, onopen: (opened) => (dialog = opened) });
}

addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  const [file] = event.dataTransfer.files;
  if (!file) return;
  event.preventDefault();
  document.querySelector("dialog:has(.drop)")?.close();
  if (!document.querySelector("dialog[open]")) takeHull(file);
});
