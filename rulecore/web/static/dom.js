// Builds elements. A string is always added as text, so no name in a design can become markup.

export const byId = (id) => document.getElementById(id);

const present = (children) => children.flat(Infinity).filter((child) => child);

function furnished(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (name.startsWith("on") && value) element.addEventListener(name.slice(2), value);
    else if (value === true) element.setAttribute(name, "");
    else if (value !== false && value != null) element.setAttribute(name, value);
  }
  element.append(...present(children));
  return element;
}

export const h = (tag, attributes, ...children) =>
  furnished(document.createElement(tag), attributes, children);

export const svg = (tag, attributes, ...children) =>
  furnished(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

let replacing = false;
/** Whether a field is losing the focus only because it is being drawn again. */
export const isReplacing = () => replacing;

/** Replaces the content, and keeps what is scrolled to and which control has the focus. */
export function fill(element, ...children) {
  const scrollers = () => [element, ...element.querySelectorAll(".scrolls")];
  const scrolled = scrollers().map((each) => [each.scrollLeft, each.scrollTop]);
  const focused = element.contains(document.activeElement) ? document.activeElement : null;
  // One option may be shown twice, under two editions of a book.
  const namesakes = () => [...element.querySelectorAll(`[data-key="${CSS.escape(focused.dataset.key)}"]`)];
  const position = focused?.dataset.key ? namesakes().indexOf(focused) : -1;
  replacing = true;
  element.replaceChildren(...present(children));
  replacing = false;
  scrollers().forEach((each, i) => each.scrollTo(...(scrolled[i] ?? [0, 0])));
  const twin = position >= 0 && namesakes()[position];
  const isText = twin && focused.type === "text" && twin.type === "text";
  const isRewritten = isText && twin.value !== focused.value;
  // Keys meant for the old text must not land in another member's.
  if (!twin || (isRewritten && twin.dataset.layout !== focused.dataset.layout)) return;
  twin.focus({ preventScroll: true });
  if (isRewritten) twin.select();
  else if (isText) twin.setSelectionRange(focused.selectionStart, focused.selectionEnd);
}

/** The engine's own words, in which backquotes mark a name. */
export const prose = (text) =>
  (text ?? "").split(/`([^`]+)`/).map((part, i) => (i % 2 ? h("code", {}, part) : part));

const unfolded = new Map();

/** A fold that stays as it was left. `content` is called only when it is open. */
export function fold(key, summary, content, startsOpen = false) {
  const body = h("div");
  const open = unfolded.get(key) ?? startsOpen;
  const show = () => body.hasChildNodes() || fill(body, content());
  const onclick = () => {
    unfolded.set(key, !details.open);
    show();
  };
  const details = h("details", { class: "fold", open }, h("summary", { onclick }, summary), body);
  if (open) show();
  return details;
}
