// The picture of a finite-element analysis. It is in a dialog, so no edit can outdate it unseen.

import { noticed, problemsOf, whenApplied } from "./actions.js";
import { ask } from "./api.js";
import { asked } from "./dialog.js";
import { fill, h, prose } from "./dom.js";
import { problemLines, textTable } from "./marks.js";

/** On a canvas, since the page may load no image from its own data. */
async function picture(png) {
  const bitmap = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]));
  const { width, height } = bitmap;
  const canvas = h("canvas", { width, height, class: "plot", role: "img", "aria-label": "Stress and displacement" });
  canvas.getContext("2d").drawImage(bitmap, 0, 0);
  return canvas;
}

export async function finiteElements(member = "") {
  if (await noticed(whenApplied(() => null))) return;
  const body = h("div", {}, h("p", {}, h("progress"), " Solving on two meshes. A whole hull may take minutes."));
  asked({ title: `Finite elements: ${member || "the whole hull"}`, content: body, isWide: true });
  const found = await ask("finite-elements", { member }).catch((error) => ({ problems: problemsOf(error) }));
  if (found.problems) return fill(body, h("div", { class: "refused" }, problemLines(found.problems)));
  fill(body,
    h("p", { class: "caption" }, `${found.model} These figures are no part of the verdict.`),
    await picture(found.png),
    textTable(["Result", "Greatest in", "Value", "Case or book", "On halving the mesh"], found.rows),
    h("ul", {}, found.notes.map((note) => h("li", {}, prose(note)))));
}
