// The one record of all that was entered and that the results do not hold.
//
// A value is `typed` until it is confirmed, `pending` until the server answers, and then either
// `refused` or applied. Only an applied or a discarded value leaves the draft.

const MOVED = [{ message: "The design changed while you were typing", hint: "discard this and type it again" }];

const entries = new Map();
let layout = null;
let requests = 0;

// A path means something only in the layout for which it was drawn.
const slot = (entry) => JSON.stringify([entry.layout, entry.path]);
const isHeld = (entry) => entries.get(slot(entry)) === entry;

function mark(entry, status, problems = null) {
  Object.assign(entry, entry.layout === layout ? { status, problems } : { status: "refused", problems: MOVED });
  draft.onchange();
}

export const draft = {
  books: null, // the labels that are ticked, until the server has taken them
  onchange: () => {},

  at: (path, layout) => entries.get(slot({ path, layout })),
  unapplied: () => [...entries.values()],
  isUnderWay: () => requests > 0,

  /** `entry` has a path, a layout, a label, the text in the box, and its `value` with the unit. */
  type(entry) {
    entries.set(slot(entry), entry);
    mark(entry, "typed");
    return entry;
  },

  confirm: (entry) => mark(entry, "pending"),

  /** A refused value goes again with each new one, which may have made it valid. */
  toSend() {
    const current = draft.unapplied().filter((entry) => entry.layout === layout && entry.status !== "typed");
    return current.some((entry) => entry.status === "pending") ? current : [];
  },

  /** An answer says nothing of what was typed into the same field since. */
  settle(entry, problems) {
    if (problems) mark(entry, "refused", problems);
    else draft.drop(entry);
  },

  drop(entry) {
    if (isHeld(entry)) entries.delete(slot(entry));
    draft.onchange();
  },

  follow(newLayout) {
    layout = newLayout;
    for (const entry of entries.values()) if (entry.layout !== layout) mark(entry, "refused");
  },

  async during(request) {
    requests += 1;
    draft.onchange();
    try {
      return await request;
    } finally {
      requests -= 1;
    }
  },
};
